//! Circuits, trees, trellises and waveforms as data. Nothing here knows an output format.
