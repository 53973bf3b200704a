//! The command line's grammar and help.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use slotwise_document::{Kind, NO_UNLUCKY_LIMIT, Paper, number};
use slotwise_formats::export::Format;
use slotwise_formats::read::{Role, role_in_words};

/// More than a machine has cores, and a guard against a slip, as each search takes its own memory.
const MOST_THREADS: usize = 1024;

const EXAMPLES: &str = "\
Examples:
  echo '3 1 1  1 1 1' | slotwise timetable
  slotwise timetable school.fet -o week.xlsx
  slotwise dance sign-ups.csv --format json
  slotwise seating likings.csv --birthday Ana
  slotwise socks calcetines.in -o calcetines.out
  slotwise check problem.txt answer.txt

Exit codes:
  0 answered, 1 the checked answer breaks a rule, 2 bad input or usage,
  3 no timetable exists or overrides conflict, 4 no timetable was found in time";

const TIMETABLE_EXAMPLES: &str = "\
Examples:
  slotwise timetable problem.txt
  slotwise timetable loads.csv --rooms 10 -o week.xlsx
  slotwise timetable school.fet --time-limit 30 --format json
  slotwise timetable school.fet -o locked.fet
  slotwise timetable list.xlsx --column \"Taught by=teacher\" --format asc -o week.xml
  slotwise timetable GPU002.TXT GPU016.TXT --format untis -o GPU001.TXT
  slotwise timetable loads.csv --for 1A --from 2027-01-11 --weeks 14 -o 1A.ics
  slotwise timetable saved.json --holiday 2027-02-15..2027-02-19 --time-zone Europe/Berlin -o index.html

Ctrl+C ends the search and writes the best timetable so far.";

/// Makes the best weekly timetable, and exactly solves dance pairs, party seating and sock packs.
#[derive(Parser)]
#[command(name = "slotwise", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Place every lesson so that nobody's day is longer than it must be
    #[command(after_help = TIMETABLE_EXAMPLES)]
    Timetable(Box<Timetable>),
    /// Pair ladies and gentlemen into slots for the highest takings
    #[command(after_help = "Example:\n  slotwise dance sign-ups.csv -o pairs.xlsx")]
    Dance {
        #[command(flatten)]
        files: Files,
        #[command(flatten)]
        rules: DanceRules,
    },
    /// Seat the children at a birthday party where they like it most
    #[command(after_help = "Example:\n  slotwise seating likings.csv --birthday Ana --format csv")]
    Seating {
        #[command(flatten)]
        files: Files,
        #[command(flatten)]
        rules: SeatingRules,
    },
    /// Buy the packs that give the most socks with none left unpaired
    #[command(after_help = "Example:\n  slotwise socks calcetines.in -o calcetines.out")]
    Socks(Files),
    /// Check an answer to any of the problems, naming what is wrong with it
    #[command(after_help = "Example:\n  slotwise check problem.txt answer.txt")]
    Check(Box<Check>),
    /// Write a whole school as a workbook to keep it in, or an empty one to fill in
    #[command(
        after_help = "Examples:\n  slotwise school -o template.xlsx\n  slotwise school school.fet -o school.xlsx"
    )]
    School(School),
}

#[derive(Args, Clone, Default)]
pub struct DanceRules {
    /// The most couples that each slot can hold [default: as saved, or else any number]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(..=number::LARGEST))]
    pub capacity: Option<u32>,
}

#[derive(Args, Clone, Default)]
pub struct SeatingRules {
    /// The birthday child, by name or by number from 0
    #[arg(long, value_name = "NAME")]
    pub birthday: Option<String>,
    /// Let any child be left out
    #[arg(long, conflicts_with = "birthday")]
    pub no_birthday: bool,
    /// How many children may sit in their unlucky seat, or none for no limit [default: as saved, or else a third of the seats]
    #[arg(long, value_name = "N", value_parser = unlucky_limit)]
    pub unlucky_limit: Option<String>,
}

#[derive(Args)]
pub struct School {
    /// Anything that `slotwise timetable` reads [default: none, for a template]
    pub files: Vec<PathBuf>,
    /// The workbook to write
    #[arg(short, long, value_name = "FILE.xlsx")]
    pub output: PathBuf,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Files {
    /// Contest text, CSV, TSV, xlsx, ods, a file of FET, aSc or Untis, or a saved file [default: standard input]
    pub file: Option<PathBuf>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// What to write [default: by the extension given to -o, or else text]
    #[arg(long, value_enum, ignore_case = true)]
    pub format: Option<FormatName>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Reading {
    /// Swap the rows and columns of a table
    #[arg(long)]
    pub swap: bool,
    /// Settle input that can be read in two ways; the message about it lists the choices
    #[arg(long, value_name = "CHOICE")]
    pub read_as: Option<String>,
    /// Say what a column of a list holds: group, teacher, subject, periods, room, skip and so on
    #[arg(long = "column", value_name = "HEADING=ROLE", value_parser = column)]
    pub columns: Vec<(String, Role)>,
    /// The encoding of the text, such as windows-1250 or gbk [default: guessed]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
}

#[derive(Args)]
pub struct Timetable {
    #[command(flatten)]
    pub files: Files,
    /// The other files of an export from Untis
    pub companions: Vec<PathBuf>,
    /// How many lessons fit in one period [default: as in the input, or else any number]
    #[arg(long, value_name = "N")]
    pub rooms: Option<usize>,
    #[command(flatten)]
    pub search: Search,
    #[command(flatten)]
    pub handout: Handout,
}

#[derive(Args)]
#[command(next_help_heading = "Search")]
pub struct Search {
    /// Stop after this long, unless a proof comes sooner [default: 9, or none with --moves]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Where the random choices start
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Searches to run side by side [default: one per core, or 1 with --moves]
    #[arg(long, value_name = "N", value_parser = threads)]
    pub threads: Option<NonZeroUsize>,
    /// Stop at the first complete timetable
    #[arg(long)]
    pub first: bool,
    /// Try this many moves per thread, which gives the same timetable every time
    #[arg(long, value_name = "N")]
    pub moves: Option<u64>,
    /// Without a valid timetable, write one that breaks as few musts as can be found, marked as
    /// not valid. The exit code stays 3 or 4
    #[arg(long)]
    pub closest: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Calendar, web page and workbook")]
pub struct Handout {
    /// Only the lessons of this group or teacher [default: everyone's]
    #[arg(long = "for", value_name = "NAME")]
    pub for_name: Option<String>,
    /// The school's name [default: as in the input]
    #[arg(long, value_name = "NAME")]
    pub title: Option<String>,
    /// The term's first day [default: as saved, or else the coming Monday]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub from: Option<String>,
    /// The term's last day [default: as saved, or else after 12 weeks]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub until: Option<String>,
    /// How many weeks the term lasts
    #[arg(long, value_name = "N", conflicts_with = "until")]
    pub weeks: Option<u32>,
    /// A day without lessons, or the first and the last of several. Repeatable
    #[arg(long = "holiday", value_name = "FROM..TO")]
    pub holidays: Vec<String>,
    /// Such as Europe/Berlin [default: as saved, or else none]
    #[arg(long, value_name = "ZONE")]
    pub time_zone: Option<String>,
    /// The weekday of each day, or of the first, as in Sun or Mon,Tue,Thu [default: by their names]
    #[arg(long, value_name = "DAYS", value_delimiter = ',')]
    pub weekdays: Vec<String>,
    /// The week that the term starts in [default: as saved, or else A]
    #[arg(long, value_name = "WEEK", value_parser = ["A", "B"], ignore_case = true)]
    pub first_week: Option<String>,
    /// Count a week that is all holiday as neither A nor B
    #[arg(long)]
    pub skip_holiday_weeks: bool,
    /// An earlier calendar to update, and to cancel removed lessons of [default: the file that -o replaces]
    #[arg(long, value_name = "FILE.ics")]
    pub updates: Option<PathBuf>,
    /// What a workbook prints on: A4, A3 or Letter [default: as saved, or else A4]
    #[arg(long, value_name = "SIZE", value_parser = Paper::named)]
    pub paper: Option<Paper>,
}

#[derive(Args)]
pub struct Check {
    /// Anything that the problem's own command reads
    pub problem: PathBuf,
    /// The answer as contest text or JSON, or - for standard input
    pub answer: PathBuf,
    /// The other files of an export from Untis
    pub companions: Vec<PathBuf>,
    /// How many lessons fit in one period [default: as in the problem, or else any number]
    #[arg(long, value_name = "N")]
    pub rooms: Option<usize>,
    /// Which problem it is: timetable, dance, seating or socks [default: as the files show]
    #[arg(long, value_name = "PROBLEM", value_parser = kind)]
    pub kind: Option<Kind>,
    #[command(flatten)]
    pub dance: DanceRules,
    #[command(flatten)]
    pub seating: SeatingRules,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Text,
    Json,
    Csv,
    Xlsx,
    Ics,
    Html,
    Fet,
    Asc,
    Untis,
    Xhstt,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Text => Self::Text,
            FormatName::Json => Self::Json,
            FormatName::Csv => Self::Csv,
            FormatName::Xlsx => Self::Xlsx,
            FormatName::Ics => Self::Ics,
            FormatName::Html => Self::Html,
            FormatName::Fet => Self::Fet,
            FormatName::Asc => Self::Asc,
            FormatName::Untis => Self::Untis,
            FormatName::Xhstt => Self::Xhstt,
        }
    }
}

/// The roles that `--column` takes, with commas between.
pub fn role_words() -> String {
    Role::ALL.map(|(_, word, _)| word).join(", ")
}

fn column(text: &str) -> Result<(String, Role), String> {
    let given = text
        .rsplit_once('=')
        .and_then(|(heading, role)| Some((heading.into(), role_in_words(role)?)));
    given.ok_or_else(|| format!("give a heading, = and one of {}", role_words()))
}

fn kind(text: &str) -> Result<Kind, &'static str> {
    Kind::ALL
        .into_iter()
        .find(|kind| kind.name() == text)
        .ok_or("give timetable, dance, seating or socks")
}

fn unlucky_limit(text: &str) -> Result<String, &'static str> {
    let is_limit =
        text == NO_UNLUCKY_LIMIT || (!number::is_blank(text) && number::count(text).is_ok());
    is_limit.then(|| text.into()).ok_or("give a whole number from 0, or none")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let limit = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit.ok_or("give a number of seconds, such as 10 or 0.5")
}

fn threads(text: &str) -> Result<NonZeroUsize, String> {
    let count = text.parse().ok().filter(|count: &NonZeroUsize| count.get() <= MOST_THREADS);
    count.ok_or_else(|| format!("give a number from 1 to {MOST_THREADS}"))
}
