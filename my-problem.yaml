format: 1
problems:
  - id: parameters
    code: {kind: linear, generator: 1 0 1; 0 1 1}
    parts:
      - task: parameters
