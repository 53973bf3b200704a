//! The file worker.

use slotwise_document::answer::Checked;
use slotwise_document::mistake::Mistake;
use slotwise_document::{Content, compile, saved};
use slotwise_formats::read::{self, Reading};
use slotwise_formats::{export, judge, paper, share};

use super::protocol::{Product, Reply, Request};
use crate::browser::packed::Packed;
use crate::browser::worker;

/// Enough wrong cases to show a pattern, and few enough to read in a dialog.
const FAULTS_LISTED: usize = 10;

pub fn serve() {
    worker::answer_requests(|Packed(request)| {
        Packed(answer(request).unwrap_or_else(Reply::Refused))
    });
}

fn verdict(best: &Checked, answer: &str) -> String {
    match judge::faults(best, answer) {
        Ok(faults) if faults.is_empty() => judge::praise(best),
        Ok(faults) if faults.len() > FAULTS_LISTED => format!(
            "Wrong in {} cases, such as these.\n{}",
            faults.len(),
            faults[..FAULTS_LISTED].join("\n")
        ),
        Ok(faults) => format!("Wrong.\n{}", faults.join("\n")),
        Err(mistake) => format!("This cannot be checked: {mistake}"),
    }
}

fn answer(request: Request) -> Result<Reply, Mistake> {
    let mut caveats = Vec::new();
    let written = match request {
        Request::Read(bytes, options) => {
            return Ok(match read::read(&bytes, &options)? {
                Reading::Read { document, summary, swappable, review } => Reply::Read {
                    document: saved::write(&document),
                    summary,
                    swappable,
                    review: review.into(),
                },
                Reading::Unclear { mistake, review } => Reply::Unclear(mistake, review.into()),
                Reading::Question { question, choices } => Reply::Question(question, choices),
            });
        }
        Request::ReadLink(fragment) => saved::write(&share::decode(&fragment)?).into_bytes(),
        Request::WriteLink(document) => share::encode(&saved::read(&document)?).into_bytes(),
        Request::WriteInput(document) => {
            let document = saved::read(&document)?;
            caveats.extend(document.content.has_extras().then(|| {
                "The table holds no overrides or limits. Save the document to keep them.".into()
            }));
            export::input_csv(&document)
        }
        Request::WriteSchool(Some(document)) => export::school_workbook(&saved::read(&document)?)?,
        Request::WriteSchool(None) => export::school_template()?,
        Request::WriteAnswer(document, answer, product) => {
            let document = saved::read(&document)?;
            match product {
                Product::File(format, options) => {
                    if let Content::Timetable(school) = &document.content {
                        caveats = compile::timetable(school)
                            .map_or(Vec::new(), |plan| export::caveats(format, school, &plan));
                    }
                    export::write(&document, &answer, format, &options)?
                }
                Product::Verdict(other) => {
                    verdict(&Checked::new(&document.content, &answer)?, &other).into_bytes()
                }
                Product::Paper => {
                    let checked = Checked::new(&document.content, &answer)?;
                    paper::list(&document.title, &checked).unwrap_or_default().into_bytes()
                }
            }
        }
    };
    Ok(Reply::Written(written.into(), caveats))
}
