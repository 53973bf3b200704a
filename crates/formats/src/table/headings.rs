//! The usual headings of matrices and sign-up sheets.

use super::phrases::{Heading, words};
use super::vocabulary::{CLASS, GROUP, PROFESSOR, SECTION, YEAR};

/// Any of these in a corner says that the rows are groups.
pub const GROUPS: [Heading; 4] = [GROUP, CLASS, YEAR, SECTION];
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
    "total,totals,subtotal,sum,sums,σ,∑,totale,totales,totaal,suma,soma,somme,summe,gesamt,razem,celkem,spolu,összesen,yhteensä,toplam,усього,всього,разом,σύνολο,合计,合計,总计,總計,小计,합계,รวม,المجموع,\
     итого,всего",
);

/// Whether a cell is the heading of a column of names.
pub fn is_corner(cell: &str) -> bool {
    let headings = [PROFESSOR, NAME, SEAT, CHILD, PACK, MODEL, INDEX];
    cell == "#" || headings.into_iter().chain(GROUPS).any(|heading| heading.heads_rows(cell))
}

/// "Total", "Grand total", "Sum of hours".
pub fn is_total(cell: &str) -> bool {
    let words = words(cell);
    [words.first(), words.last()].into_iter().flatten().any(|word| TOTAL.has(word))
}
