//! Solving off the page's thread: the job, the workers, and the record of a search.

mod job;
mod pool;
mod protocol;
mod run;
mod serve;

pub use job::{Compiled, Goal};
pub use pool::{Event, Outcome, Pool};
pub use protocol::{Frame, Reply, Request, WORKER_NAME};
pub use run::{Phase, Run};
pub use serve::serve;
