//! What the usual headings mean.

/// A vocabulary, as phrases between commas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Heading(&'static str);

pub const GROUP: Heading = Heading(
    "group,groups,class,classes,student group,class group,students,form,grade,year,section,\
     cohort,grupo,curso,groupe,classe,gruppe,klasse,turma,grupa,klasa,группа,класс",
);
pub const PROFESSOR: Heading = Heading(
    "professor,professors,prof,teacher,teachers,lecturer,instructor,tutor,staff,profesor,docente,\
     professeur,enseignant,lehrer,lehrkraft,nauczyciel,преподаватель,учитель",
);
pub const SUBJECT: Heading = Heading(
    "subject,course,lesson,module,topic,discipline,asignatura,materia,matière,fach,disciplina,\
     przedmiot,предмет",
);
pub const COUNT: Heading = Heading(
    "classes,hours,hrs,h,lessons,periods,count,number,times,load,units,meetings,lectures,\
     frequency,weekly,horas,clases,heures,stunden,wochenstunden,aulas,ore,godziny,часы",
);
pub const LENGTH: Heading = Heading("length,duration,periods per class,class length");
pub const PER_DAY: Heading =
    Heading("per day,a day,max per day,most per day,most a day,at most a day");
pub const DAYS_APART: Heading = Heading("days apart,min days,min days apart,days between");
pub const RULE: Heading = Heading("rule,must wish,must or wish,wish,spread");
pub const ROOMS: Heading = Heading("rooms,classrooms");

pub const NAME: Heading = Heading(
    "name,names,full name,first name,last name,given name,family name,surname,person,dancer,\
     participant,who,nombre,nom,nome,имя",
);
pub const ROLE: Heading = Heading(
    "role,dance role,part,side,dances as,lady gentleman,lady or gentleman,leader follower,\
     leader or follower,lead follow,lead or follow,rol,rôle,rolle,gender,sex",
);

pub const SEAT: Heading = Heading("seat,seats,chair,chairs,place,asiento,silla,siège,platz,sitz");
pub const CHILD: Heading = Heading("child,children,kid,kids,guest,guests,niño,enfant,kind");
pub const PACK: Heading = Heading("pack,packs,packet,package,bag,box,paquete,paquet,packung,paket");
pub const MODEL: Heading = Heading("model,models,modelo,modèle,modell");

pub const INDEX: Heading = Heading("id,no,nr,number,index,row,code,item,label,sku");
/// Columns that say something about a row, and are no part of the problem.
pub const ASIDE: Heading = Heading(
    "note,notes,comment,comments,remark,remarks,description,timestamp,submitted,email,e mail,\
     email address,phone,phone number,telephone,mobile,age,level",
);
const TOTAL: Heading = Heading(
    "total,totals,subtotal,sum,sums,σ,∑,totale,totales,totaal,suma,soma,somme,summe,gesamt,razem,\
     итого,всего",
);

/// The words of a cell in lower case, without punctuation.
fn words(cell: &str) -> Vec<String> {
    const LONGEST_HEADING: usize = 60;
    let lower = if cell.len() > LONGEST_HEADING { String::new() } else { cell.to_lowercase() };
    let lower = lower.replace("(s)", "");
    let words = lower.split(|c: char| !c.is_alphanumeric() && c != '∑');
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

impl Heading {
    /// Where a phrase is in the vocabulary: the earlier, the surer its meaning.
    fn rank_of(self, phrase: &str) -> Option<usize> {
        self.0.split(',').position(|known| known == phrase)
    }

    /// Passes over words that only dress a heading up: "Teacher name", "Hours per week".
    pub fn rank(self, cell: &str) -> Option<usize> {
        let dressing = match self {
            COUNT => "a per week weekly wk of no number total",
            _ => "name id code your",
        };
        let mut words = words(cell);
        self.rank_of(&words.join(" ")).or_else(|| {
            let is_week = self == COUNT && words.last().is_some_and(|word| word == "week");
            words.retain(|word| !dressing.split(' ').any(|extra| extra == word));
            if words.is_empty() && is_week { Some(0) } else { self.rank_of(&words.join(" ")) }
        })
    }

    pub fn matches(self, cell: &str) -> bool {
        self.rank(cell).is_some()
    }

    /// Whether a corner cell such as "Group" or "Group \ Teacher" says this of the rows.
    pub fn heads_rows(self, corner: &str) -> bool {
        corner.split(['/', '\\']).next().is_some_and(|down| self.matches(down))
    }
}

/// Whether a cell is the heading of a column of names.
pub fn is_corner(cell: &str) -> bool {
    let headings = [GROUP, PROFESSOR, NAME, SEAT, CHILD, PACK, MODEL, INDEX];
    cell == "#" || headings.into_iter().any(|heading| heading.heads_rows(cell))
}

/// "Total", "Grand total", "Sum of hours".
pub fn is_total(cell: &str) -> bool {
    let words = words(cell);
    [words.first(), words.last()].into_iter().flatten().any(|word| TOTAL.rank_of(word).is_some())
}
