//! Playing back the recorded search, and its chart.

use std::fmt::Write;

use gloo::timers::callback::Timeout;
use slotwise_core::timetable::Progress;
use slotwise_core::timetable::rules::POINT;
use slotwise_document::words::thousands;
use yew::prelude::*;

use crate::browser;
use crate::solving::{Goal, Phase, Run};
use crate::widgets::{block, button, text};

/// How long a playback lasts: time to follow it, without keeping the best timetable waiting.
const SHOW_MS: usize = 5_000;
/// More frames than this are skipped, so that classes have time to glide.
const FRAMES_SHOWN: usize = 18;
/// A film of few frames ends sooner, as it would otherwise seem to stand still.
const LONGEST_FRAME_MS: usize = 800;
/// A search that is still going after this long is shown as it goes.
const LIVE_AFTER_MS: u64 = 1_200;
/// Labels, and speeds in halves.
const SPEEDS: [(&str, usize); 4] =
    [("Speed 1×", 2), ("Speed 2×", 4), ("Speed 4×", 8), ("Speed ½×", 1)];

/// The chart's box is 100 high. The bound's line lies this far down it, and the worst timetable so
/// much above that, which leaves a margin at both edges.
const BOUND_LEVEL: u64 = 90;
const CHART_RISE: u64 = 84;
const CHART_WIDTH: usize = 1_000;

#[derive(Clone, Copy)]
pub enum Control {
    Tick,
    PlayOrPause,
    Seek(usize),
    Skip,
    NextSpeed,
}

pub struct Player {
    /// The frame on show; `None` follows the best.
    position: Option<usize>,
    /// Runs while the show is playing.
    timer: Option<Timeout>,
    /// Whether the show began by itself, and may give way to the live search.
    is_unasked: bool,
    speed: usize,
    on_control: Callback<Control>,
}

impl Player {
    pub fn new(on_control: Callback<Control>) -> Self {
        Self { position: None, timer: None, is_unasked: false, speed: 0, on_control }
    }

    /// A new problem plays by itself; after an edit the classes just move.
    pub fn begin(&mut self, run: &Run) {
        self.go_to(None, false, run);
        if run.goal == Goal::Afresh && !browser::prefers_reduced_motion() {
            self.go_to(Some(0), true, run);
            self.is_unasked = true;
        }
    }

    pub fn frame(&self, run: &Run) -> usize {
        let last = run.film.len().saturating_sub(1);
        self.position.map_or(last, |position| position.min(last))
    }

    pub fn control(&mut self, control: Control, run: &Run) {
        let is_unasked = std::mem::take(&mut self.is_unasked);
        match control {
            Control::Tick => {
                let next = self.frame(run) + stride(run);
                let goes_live =
                    is_unasked && run.phase == Phase::Searching && run.elapsed > LIVE_AFTER_MS;
                let next = Some(next).filter(|&next| next + 1 < run.film.len() && !goes_live);
                self.go_to(next, next.is_some(), run);
                self.is_unasked = is_unasked;
            }
            Control::PlayOrPause => {
                self.go_to(self.position.or(Some(0)), self.timer.is_none(), run)
            }
            Control::Seek(frame) => {
                self.go_to(Some(frame).filter(|frame| frame + 1 < run.film.len()), false, run)
            }
            Control::Skip => self.go_to(None, false, run),
            Control::NextSpeed => self.speed = (self.speed + 1) % SPEEDS.len(),
        }
    }

    fn go_to(&mut self, position: Option<usize>, plays: bool, run: &Run) {
        let delay = (SHOW_MS * stride(run) / run.film.len().max(1)).min(LONGEST_FRAME_MS) * 2
            / SPEEDS[self.speed].1;
        let on_control = self.on_control.clone();
        self.position = position;
        self.timer =
            plays.then(|| Timeout::new(delay as u32, move || on_control.emit(Control::Tick)));
    }

    pub fn draw(&self, run: &Run) -> Option<Html> {
        let (frame, last) = (self.frame(run), run.film.len().checked_sub(1)?);
        let progress = run.film[frame].progress;
        let (name, figure) = measure(&progress)?;
        let caption =
            format!("{name} {} after {} moves", thousands(figure), thousands(progress.moves()));
        let caption = if last == 0 { "Nothing to replay".into() } else { caption };
        let control = |label, control, is_enabled: bool| {
            button("", label, is_enabled.then(|| self.on_control.reform(move |()| control)))
        };
        let label = if self.timer.is_some() {
            "Pause"
        } else if self.position.is_some() {
            "Play"
        } else {
            "Replay"
        };
        let oninput = self.on_control.reform(|event: InputEvent| {
            Control::Seek(browser::value_of(&event).parse().unwrap_or(0))
        });
        let scrubber = html! {
            <input type="range" aria-label="Moment of the search" aria-valuetext={caption.clone()} key={last}
                max={last.to_string()} value={frame.to_string()} {oninput} />
        };
        Some(block(
            "div",
            "player",
            [
                block(
                    "div",
                    "controls",
                    [
                        control(label, Control::PlayOrPause, last > 0),
                        control("Skip", Control::Skip, self.position.is_some()),
                        control(SPEEDS[self.speed].0, Control::NextSpeed, last > 0),
                    ],
                ),
                block(
                    "div",
                    "chart",
                    [chart(run, frame)?, text("span", "caption", caption), scrubber],
                ),
            ],
        ))
    }
}

fn stride(run: &Run) -> usize {
    run.film.len().div_ceil(FRAMES_SHOWN).max(1)
}

/// What a whole timetable is judged by. Nobody tires where the rules' weights are the whole aim.
fn measure(progress: &Progress) -> Option<(&'static str, u64)> {
    progress.fatigue().map(|fatigue| {
        if fatigue > 0 {
            ("Fatigue", fatigue)
        } else {
            ("Objective", progress.penalty().div_ceil(POINT))
        }
    })
}

/// The measure of each frame as a line, with the bound near its foot.
fn chart(run: &Run, frame: usize) -> Option<Html> {
    let bound = run.progress()?.bound().value;
    let figures: Vec<u64> =
        run.film.iter().filter_map(|frame| Some(measure(&frame.progress)?.1)).collect();
    let range = figures.iter().max()?.saturating_sub(bound).max(1);
    let line = |count: usize| {
        let mut points = String::new();
        for (index, figure) in figures.iter().enumerate().take(count) {
            let (x, y) = (
                index * CHART_WIDTH / (figures.len() - 1).max(1),
                BOUND_LEVEL - figure.saturating_sub(bound) * CHART_RISE / range,
            );
            _ = write!(points, "{x},{y} ");
            // A film of one frame is a level line.
            if figures.len() == 1 {
                _ = write!(points, "{CHART_WIDTH},{y}");
            }
        }
        points
    };
    Some(html! {
        <>
            <svg viewBox={format!("0 0 {CHART_WIDTH} 100")} preserveAspectRatio="none" aria-hidden="true">
                <polyline class="bound" points={format!("0,{BOUND_LEVEL} {CHART_WIDTH},{BOUND_LEVEL}")} />
                <polyline class="ahead" points={line(figures.len())} />
                <polyline class="played" points={line(frame + 1)} />
            </svg>
            {text("span", "bound-label", format!("Bound {}", thousands(bound)))}
        </>
    })
}
