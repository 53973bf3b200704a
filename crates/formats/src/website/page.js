// @ts-check
// Shows one person's day and week. Names only ever become text nodes.

/**
 * @typedef {{ day: number, order: number, periods: string, time: string, week: string | null,
 *   subject: string, company: string[] }} Lesson
 * @typedef {{ name: string, lessons: number[], head: string, events: number[] }} Person
 * @typedef {{ name: string, weekday: number, week: string | null }} Day
 * @typedef {{ days: Day[], lessons: Lesson[], groups: Person[], teachers: Person[],
 *   from: string | null, until: string | null, holidays: string[][], firstWeek: string,
 *   turns: string, timeZone: string | null,
 *   calendar: { zone: string, events: string[], end: string } }} School
 */

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;
const MEMORY = `timetable of ${document.title}`;

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {School} */
const school = JSON.parse(byId("school").textContent ?? "");
const chooser = /** @type {HTMLSelectElement} */ (byId("who"));
/** @type {Map<string, Person>} */
const people = new Map();

/** @type {(name: string, ...children: (Node | string)[]) => HTMLElement} */
function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** @returns {string} The date at the school, as 2027-01-11. */
function today() {
  const format = new Intl.DateTimeFormat("en", {
    timeZone: school.timeZone ?? undefined,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  const parts = Object.fromEntries(format.formatToParts().map((part) => [part.type, part.value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}

/** @type {(date: string) => string} */
const inWords = (date) =>
  new Date(date).toLocaleDateString("en-GB", {
    timeZone: "UTC",
    weekday: "long",
    day: "numeric",
    month: "long",
  });

/** @type {(date: string) => string | null} */
function whyClosed(date) {
  if (school.from && date < school.from) return `Lessons start on ${inWords(school.from)}.`;
  if (school.until && date > school.until) return `Lessons ended on ${inWords(school.until)}.`;
  const isHoliday = school.holidays.some(([first, last]) => first <= date && date <= last);
  return isHoliday ? "It is a holiday." : null;
}

/** @type {(person: Person, lessons: Lesson[]) => HTMLElement} */
function list(person, lessons) {
  const items = lessons.map((lesson) => {
    const others = lesson.company.filter((names) => names !== person.name);
    const [first = "Lesson", ...rest] = [lesson.subject, ...others].filter(Boolean);
    if (lesson.week) rest.push(`Week ${lesson.week}`);
    const details = rest.flatMap((part) => [" · ", element("bdi", part)]).slice(1);
    return element(
      "li",
      element("span", lesson.periods, " ", element("small", lesson.time)),
      element("span", element("b", element("bdi", first)), " ", element("small", ...details)),
    );
  });
  return element("ul", ...(items.length ? items : [element("li", element("span", "No lessons"))]));
}

/** @returns {void} */
function show() {
  const person = people.get(chooser.value);
  byId("timetable").hidden = !person;
  if (!person) return;
  const date = today();
  const weeks = Math.floor((Date.parse(date) - Date.parse(school.firstWeek)) / WEEK_MS);
  const turn = school.turns[weeks];
  const closed = whyClosed(date);
  /** @type {(thing: { week: string | null }) => boolean} */
  const isDue = ({ week }) => !week || !turn || week === turn;
  /** @type {(day: Day) => boolean} */
  const isToday = (day) =>
    !closed && (day.weekday + 1) % 7 === new Date(date).getUTCDay() && isDue(day);
  const own = person.lessons.map((index) => school.lessons[index]);
  own.sort((one, other) => one.day - other.day || one.order - other.order);

  const due = own.filter((lesson) => isToday(school.days[lesson.day]) && isDue(lesson));
  byId("today-heading").textContent = `Today, ${inWords(date)}${turn ? `, week ${turn}` : ""}`;
  byId("today").replaceChildren(closed ? element("p", closed) : list(person, due));
  const days = school.days.map((day, index) => {
    const lessons = own.filter((lesson) => lesson.day === index);
    const heading = element("h3", day.name, day.week ? `, week ${day.week}` : "");
    const column = element("div", heading, list(person, lessons));
    if (isToday(day)) column.setAttribute("aria-current", "date");
    return column;
  });
  byId("week").replaceChildren(...days);
  byId("calendar").hidden = !person.events.length;
}

/** @returns {void} */
function download() {
  const person = people.get(chooser.value);
  if (!person) return;
  const { zone, events, end } = school.calendar;
  const parts = [person.head, zone, ...person.events.map((index) => events[index]), end];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "text/calendar" }));
  link.download = `${person.name}.ics`;
  link.click();
}

/**
 * A browser may refuse storage, and the page then only forgets.
 * @type {(use: (storage: Storage) => void) => void}
 */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {}
}

for (const [label, members] of Object.entries({
  Groups: school.groups,
  Teachers: school.teachers,
})) {
  const group = Object.assign(document.createElement("optgroup"), { label });
  for (const person of members) {
    let key = `${label}/${person.name}`;
    while (people.has(key)) key += "+";
    people.set(key, person);
    group.append(new Option(person.name, key));
  }
  if (members.length) chooser.append(group);
}
withStorage((storage) => {
  const remembered = storage.getItem(MEMORY) ?? "";
  if (people.has(remembered)) chooser.value = remembered;
});
chooser.addEventListener("change", () => {
  withStorage((storage) => storage.setItem(MEMORY, chooser.value));
  show();
});
byId("calendar").addEventListener("click", download);
// A phone keeps a page open for days.
document.addEventListener("visibilitychange", show);
show();
