//! A figure that follows the student's answer, and is built again only when that changes it.

use std::sync::{Arc, Mutex, PoisonError};

use crate::figure::Figure;

/// From the text entered, the cursor's row, and whether to keep the figure for the next call.
pub(super) type Illustration = Arc<dyn Fn(&str, usize, bool) -> Arc<Figure> + Send + Sync>;

/// `read` gives what the figure takes from the text, and `key` tells such values apart.
pub(super) fn illustration<V>(
    read: impl Fn(&str) -> V + Send + Sync + 'static,
    key: impl Fn(&V) -> String + Send + Sync + 'static,
    draw: impl Fn(&V, usize) -> Figure + Send + Sync + 'static,
) -> Illustration {
    let last: Mutex<Option<(String, usize, Arc<Figure>)>> = Mutex::new(None);
    Arc::new(move |text, row, is_kept| {
        let value = read(text);
        if !is_kept {
            return Arc::new(draw(&value, row));
        }

        let key = key(&value);
        let mut last = last.lock().unwrap_or_else(PoisonError::into_inner);
        last.take_if(|(drawn, drawn_row, _)| *drawn != key || *drawn_row != row);
        last.get_or_insert_with(|| (key, row, Arc::new(draw(&value, row)))).2.clone()
    })
}
