//! Cells in which a spreadsheet has no value to give.

use slotwise_document::mistake::{Mistake, Place};

use super::grid::column_letters;

/// Stands for a formula whose value was not stored.
pub const UNCALCULATED: &str = "#FORMULA!";

/// As spreadsheets write them into CSV, in English and some other languages.
const ERRORS: &str = "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR! #DATA! \
    #GETTING_DATA #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? #N/D #¡REF! #¡VALOR! #¿NOMBRE? #VALOR! \
    #RIF! #VALORE! #N/B #YOK #Н/Д #ССЫЛКА! #ЗНАЧ! #ИМЯ?";

pub fn is_error(text: &str) -> bool {
    let is_numbered = text.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok());
    is_numbered
        || text == UNCALCULATED
        || text.starts_with('#') && ERRORS.split(' ').any(|error| error == text)
}

/// The mistake in a cell, if it holds an error.
pub fn error_at(line: usize, column: usize, text: &str) -> Option<Mistake> {
    let cell = is_error(text).then(|| format!("Cell {}{line}", column_letters(column)))?;
    let message = match text {
        UNCALCULATED => format!(
            "{cell} is a formula without a stored value. Open the file in a spreadsheet, and save it again."
        ),
        error => format!("{cell} holds the error {error}. Mend its formula, or type the value."),
    };
    Some(Mistake::new(Place::Line(line), message))
}
