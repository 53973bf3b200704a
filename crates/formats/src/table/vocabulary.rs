//! The usual headings of a teaching list, in the main European and Asian languages. Case and
//! accents do not matter.

use super::phrases::Heading;

pub const GROUP: Heading = Heading(
    "group,groups,student group,class group,students,students set,cohort,batch,grupo,grupos,groupe,gruppe,\
     lerngruppe,gruppo,groep,grupa,skupina,csoport,grupp,ryhmä,grupė,grup,группа,група,ομάδα,nhóm,\
     kelompok,kumpulan,小组,グループ,그룹",
);
pub const CLASS: Heading = Heading(
    "class,classes,form,homeroom,curso,clase,classe,klasse,klassen,turma,turmas,klas,klasa,oddział,třída,trieda,\
     osztály,clasa,klass,luokka,klase,klasė,razred,odeljenje,sınıf,sinif,класс,клас,разред,одељење,сынып,\
     паралелка,τμήμα,班级,班級,班,班别,クラス,学級,組,반,학급,lớp,kelas,rombel,ชั้น,ชั้นเรียน,कक्षा,শ্রেণি,الصف,صف,\
     الفصل,القسم,כיתה,کلاس",
);
pub const YEAR: Heading = Heading(
    "grade,year,year group,grade level,year level,standard,std,grado,año,ano,série,niveau,année,\
     jahrgang,stufe,klassenstufe,anno,leerjaar,rok,ročník,évfolyam,årskurs,trinn,курс,параллель,τάξη,\
     年级,年級,学年,학년,khối,tingkat,tingkatan,tahun,ระดับชั้น",
);
/// These name a group only beside a bare letter.
pub const STAGE: Heading =
    Heading("semester,sem,programme,program,branch,degree,semestre,carrera,jurusan,专业,學系");
pub const SECTION: Heading = Heading(
    "section,sec,stream,division,div,letter,arm,sección,seção,secção,letra,paralelo,sezione,zug,şube,\
     litera,литера,буква,वर्ग,الشعبة",
);
pub const SUBGROUP: Heading = Heading(
    "subgroup,sub group,subgroups,set,split,half,subgrupo,desdoble,sous groupe,demi groupe,untergruppe,\
     teilgruppe,teilung,sottogruppo,subgroep,podgrupa,podskupina,alcsoport,subgrupa,alt grup,подгруппа,підгрупа,\
     分组,分組,분반",
);
pub const PROFESSOR: Heading = Heading(
    "professor,professors,subject teacher,fachlehrer,fachlehrkraft,prof,teacher,teachers,lecturer,lecturers,instructor,instructors,tutor,staff,faculty,\
     taught by,educator,profesor,profesora,profesores,maestro,maestra,docente,docentes,professora,professores,\
     professeur,professeurs,enseignant,enseignante,enseignants,lehrer,lehrerin,lehrkraft,lehrkräfte,lehrperson,\
     dozent,insegnante,professore,docent,leraar,leerkracht,nauczyciel,prowadzący,učitel,učiteľ,vyučující,učitelj,\
     nastavnik,tanár,pedagógus,cadru didactic,lärare,lærer,opettaja,õpetaja,skolotājs,mokytojas,öğretmen,\
     öğretim elemanı,müəllim,преподаватель,преподавателя,учитель,учителя,вчителя,викладача,педагог,вчитель,викладач,учител,преподавател,наставник,\
     настаўнік,мұғалім,καθηγητής,εκπαιδευτικός,δάσκαλος,διδάσκων,教师,教師,老师,老師,任课教师,任课老师,授课教师,任課教師,教员,\
     教員,先生,担当,担当者,担当教員,교사,선생님,담당교사,교수,강사,giáo viên,giảng viên,guru,pengajar,dosen,pensyarah,ครู,\
     ครูผู้สอน,ผู้สอน,อาจารย์,शिक्षक,अध्यापक,শিক্ষক,المعلم,معلم,المدرس,الأستاذ,מורה,دبیر,استاد",
);
/// Who looks after a class, and teaches it only if no other teacher is named.
pub const FORM_TUTOR: Heading = Heading(
    "form tutor,form teacher,class teacher,class tutor,homeroom teacher,class advisor,class in charge,klassenlehrer,\
     klassenleiter,klassenleitung,klassenvorstand,professeur principal,diretor de turma,coordinatore,mentor,wychowawca,\
     třídní učitel,osztályfőnök,diriginte,классный руководитель,класний керівник,班主任,導師,担任,담임,wali kelas,chủ nhiệm",
);
pub const SUBJECT: Heading = Heading(
    "subject,subjects,course,lesson,module,topic,discipline,paper,asignatura,materia,matière,cours,fach,\
     unterrichtsfach,disciplina,componente curricular,insegnamento,vak,przedmiot,předmět,predmet,tantárgy,ämne,fag,\
     aine,oppiaine,õppeaine,priekšmets,dalykas,ders,fənn,предмет,дисциплина,дисципліна,прадмет,пән,μάθημα,科目,课程,\
     課程,学科,學科,教科,授業,과목,교과,môn,môn học,mata pelajaran,mapel,pelajaran,mata kuliah,subjek,วิชา,รายวิชา,विषय,\
     বিষয়,المادة,مادة,מקצוע,درس",
);
/// The weekly total.
pub const PERIODS: Heading = Heading(
    "hours,hrs,hr,h,hour,periods,load,teaching load,workload,weekly,contact hours,ppw,hpw,horas,carga horaria,\
     tempos,heures,horaire,volume horaire,stunden,wochenstunden,std,wst,wstd,sws,lektionen,ore,uren,lesuren,\
     godziny,godzin,hodiny,hodin,dotace,óra,óraszám,sati,ure,timmar,timer,tunnit,tunnid,stundas,valandos,saat,saati,\
     ders saati,часы,часов,час,нагрузка,години,годин,навантаження,часове,часова,сағат,ώρες,课时,課時,周课时,课时数,\
     节数,節數,周节数,学时,時數,時数,時間数,週時数,週時間,コマ,コマ数,시수,시간,주당시수,tiết,số tiết,jam,jp,jtm,waktu,คาบ,\
     จำนวนคาบ,ชั่วโมง,घंटे,कालांश,পিরিয়ড,الحصص,حصص,الساعات,ساعات,שעות,ساعت",
);
/// Lessons a week, of whatever length.
pub const LESSONS: Heading = Heading(
    "classes,lessons,count,number,times,units,meetings,lectures,sessions,frequency,clases,sesiones,aulas,séances,\
     lezioni,lessen,lekcje,anzahl,уроки,уроков,уроків,занятий,пар,次数,回数,횟수",
);
pub const LENGTH: Heading = Heading(
    "length,duration,duration min,duration mins,duration minutes,length min,length minutes,periods per class,periods per lesson,periods per session,hours per lesson,hours per session,class length,\
     lesson length,block,blocks,duración,duração,durée,dauer,länge,durata,dağılım,длительность,тривалість,连堂",
);
pub const WEEK: Heading = Heading(
    "week,weeks,week type,week a b,a b,odd even,fortnight,rotation,cycle,semana,semaine,woche,settimana,tydzień,\
     týden,hét,vecka,uge,uke,viikko,hafta,неделя,тиждень,单双周,周次,週,주,tuần,minggu",
);
pub const FORTNIGHT: Heading =
    Heading("fortnight,fortnightly,two weeks,2 weeks,quinzaine,quincena,zwei wochen");
/// A part of the year. A semester is more often a cohort.
pub const TERM: Heading = Heading(
    "term,half year,trimester,quarter,halbjahr,hj,trimestre,półrocze,pololetí,polrok,félév,dönem,полугодие,півріччя,学期,學期,학기",
);
/// Periods that each of several groups has.
pub const PER_GROUP: Heading = Heading(
    "per class,per group,per section,each,pro klasse,je klasse,par classe,por grupo,por turma",
);
/// Counts that are added up.
pub const MODES: Heading = Heading(
    "l,t,p,lecture,lectures,tutorial,tutorials,practical,practicals,theory,teoría,práctica,лекции,практика",
);
/// The words of a heading that says what a teacher's load should be.
pub const QUOTA: Heading = Heading(
    "contract,contracted,max,maximum,target,remaining,balance,difference,allocated,hours,periods,load,workload,fte,deputat,\
     soll,differenz,stunden,heures,reste,horas,pensum,ставка,нагрузка,остаток",
);
pub const ROOM: Heading = Heading(
    "room,rooms,classroom,class room,venue,location,lab,hall,aula,sala,salón,salle,raum,räume,zimmer,fachraum,\
     lokaal,učebna,učebňa,terem,učionica,sal,lokale,rom,luokkatila,ruum,derslik,кабинет,аудитория,кабінет,аудиторія,\
     стая,αίθουσα,教室,地点,场地,教室名,교실,강의실,phòng,phòng học,ruang,ruangan,bilik,ห้อง,ห้องเรียน,कक्ष,القاعة,חדר",
);
pub const PER_DAY: Heading =
    Heading("per day,a day,max per day,most per day,most a day,at most a day");
pub const DAYS_APART: Heading = Heading("days apart,min days,min days apart,days between");
pub const RULE: Heading = Heading("rule,must wish,must or wish,wish,spread");
pub const TAGS: Heading = Heading("tag,tags,activity tag,activity tags");
pub const PUPILS: Heading = Heading(
    "pupils,students,size,class size,group size,enrolment,enrollment,strength,head count,alumnos,alunos,élèves,effectif,\
     schüler,schülerzahl,alunni,leerlingen,uczniów,mevcut,учеников,учащихся,учнів,人数,人數,학생수,sĩ số",
);
pub const NAME_PART: Heading = Heading(
    "first name,given name,forename,last name,family name,surname,apellido,apellidos,prénom,vorname,nachname,\
     cognome,sobrenome,voornaam,achternaam,imię,nazwisko,soyad,soyadı,фамилия,отчество,прізвище",
);
/// A list with one of these has a row for each lesson, and no count.
pub const DAY: Heading =
    Heading("day,weekday,día,dia,jour,wochentag,giorno,dag,dzień,gün,день,星期,曜日,요일,hari");

/// Words that make a heading that of a code, and not of a name.
pub const CODE: Heading = Heading(
    "id,code,no,nr,number,short,initials,abbr,abbreviation,código,cod,clave,sigla,kürzel,kurz,codice,kod,kodu,skrót,\
     zkratka,код,编号,代码,工号,コード,番号,코드,mã,kode,nip,รหัส",
);
/// Words that only dress a heading up.
pub const DRESSING: Heading = Heading(
    "name,names,full,your,title,assigned,of,the,co,second,assistant,nombre,nom,nome,naam,nazwa,název,adı,ad,ismi,de,del,\
     do,da,du,des,der,di,la,l,d,dell,della,in,фио,ф,и,о,піб,имя,название,наименование,назва,姓名,名称,名稱,氏名,名,성명,명,tên,nama,ชื่อ,اسم",
);
/// Those that dress up a count.
pub const COUNTING: Heading = Heading(
    "a,per,week,weekly,wk,no,num,number,total,teaching,required,semana,semanal,semanales,semanais,por,semaine,par,hebdo,\
     hebdomadaires,woche,pro,settimanali,settimana,tygodniowo,tygodniu,w,liczba,týdně,počet,heti,haftalık,в,на,неделю,\
     недельная,тиждень,кол,во,количество,кількість,每周,每週,주당,tuần,jumlah,minggu,عدد",
);
/// Words that put a column beside the point, whatever else its heading says.
pub const BESIDE: Heading = Heading(
    "note,notes,comment,comments,remark,remarks,email,mail,phone,department,dept,type,category,status,credits,credit,\
     max,maximum,min,annual,yearly,anual,annuel,annue,roczna,minutes,date,start,end,time,day,period,term,gender,qualification,colour,color,capacity,\
     observaciones,tipo,remarque,bemerkung,uwagi,açıklama,примечание,примітка,год,рік,备注,備考,비고",
);
