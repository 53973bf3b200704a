//! Which legacy encoding some bytes are in.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, MACINTOSH, SHIFT_JIS, UTF_8, WINDOWS_874, WINDOWS_1250,
    WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1255, WINDOWS_1256,
    WINDOWS_1257, WINDOWS_1258,
};

use super::request::Options;
use super::review::Setting;

/// Enough to tell an encoding by.
pub const SAMPLE: usize = 1 << 16;
/// Starts the id of a choice of encoding.
pub const CHOICE: &str = "encoding-";

const OFFERED: [(&Encoding, &str); 15] = [
    (WINDOWS_1252, "Western European"),
    (WINDOWS_1250, "Central European"),
    (WINDOWS_1251, "Cyrillic"),
    (WINDOWS_1253, "Greek"),
    (WINDOWS_1254, "Turkish"),
    (WINDOWS_1255, "Hebrew"),
    (WINDOWS_1256, "Arabic"),
    (WINDOWS_1257, "Baltic"),
    (WINDOWS_1258, "Vietnamese"),
    (WINDOWS_874, "Thai"),
    (MACINTOSH, "Western, old Mac"),
    (GBK, "Simplified Chinese"),
    (BIG5, "Traditional Chinese"),
    (SHIFT_JIS, "Japanese"),
    (EUC_KR, "Korean"),
];

/// Common surnames, and the characters of a school's words. The detector knows running text, and
/// mistakes one of these encodings for another in a few names.
const COMMON: [(&Encoding, &str); 4] = [
    (
        GBK,
        "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范金石廖贾夏韦付方白邹孟熊秦邱江尹薛闫段雷侯龙史陶黎贺顾毛郝龚邵万钱严戴莫孔向汤\
           伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚英华玉红海波文建国小班级年课教师老科目语数学物理化生历地政治音乐体育美术时节周室一二三四五六七八九初",
    ),
    (
        BIG5,
        "王李張劉陳楊黃趙吳周徐孫馬朱胡郭何高林羅鄭梁謝宋唐許蔡洪曾邱廖賴葉蘇莊呂江蕭簡\
            志明家豪俊傑淑芬美玲雅婷怡君建宏文華班級年課教師老科目國語數學英自然社會音樂體育時節週室一二三四五六七八九",
    ),
    (
        SHIFT_JIS,
        "佐藤鈴木高橋田中伊渡辺山本村小林加吉井上松清水森池石川野原岡島長谷子太郎美\
                 先生教科目組年級時間数国語算理社会英音楽体育図工家庭担当任室週クラスコマ",
    ),
    (
        EUC_KR,
        "김이박최정강조윤장임한오서신권황안송전홍유고문양손배백허남심노하\
              민지현수영준우진은희성호연미경학급반년교사과목국어회음악체육술시간주실선생님",
    ),
];

pub fn guess(bytes: &[u8]) -> &'static Encoding {
    let chunks = || bytes.utf8_chunks().take(SAMPLE);
    let sound = chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    let stray = chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    // A stray byte in UTF-8 is reported; reading on in a code page would garble every accent.
    if sound > 2 * stray {
        return UTF_8;
    }
    // With nothing but euro signs and hard spaces there is no language to detect.
    if bytes.iter().all(|byte| byte.is_ascii() || matches!(byte, 0x80 | 0xa0 | 0xa3)) {
        return WINDOWS_1252;
    }
    let sample = sample(bytes);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let scores = COMMON.into_iter().filter_map(|(encoding, common)| {
        Some((familiarity(sample, encoding, common)?, encoding == detected, encoding))
    });
    scores
        .max_by_key(|&(score, is_detected, _)| (score, is_detected))
        .map_or(detected, |best| best.2)
}

/// Whole lines from the first one that is not ASCII.
fn sample(bytes: &[u8]) -> &[u8] {
    let line_start =
        |end: usize| bytes[..end].iter().rposition(|&byte| byte == b'\n').map(|at| at + 1);
    let start =
        line_start(bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0)).unwrap_or(0);
    let end = bytes.len().min(start + SAMPLE);
    let whole = line_start(end).filter(|&whole| whole > start && end < bytes.len());
    &bytes[start..whole.unwrap_or(end)]
}

/// How many different characters are common ones, if those are several and half of all.
fn familiarity(sample: &[u8], encoding: &'static Encoding, common: &str) -> Option<usize> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(sample)?;
    let mut letters = Vec::from_iter(text.chars().filter(|letter| !letter.is_ascii()));
    letters.sort_unstable();
    letters.dedup();
    let known = letters.iter().filter(|&&letter| common.contains(letter)).count();
    (known >= 2 && 2 * known >= letters.len()).then_some(known)
}

/// The encodings that the bytes could be in, each with some of its words.
pub fn setting(bytes: &[u8], used: &'static Encoding, options: &Options) -> Setting {
    /// Words enough to see whether an encoding garbles them.
    const SHOWN: usize = 3;
    /// In characters, so that a choice fits its menu.
    const LONGEST_SHOWN: usize = 40;
    let known = OFFERED.into_iter().find(|(encoding, _)| *encoding == used);
    let others = OFFERED.into_iter().filter(|(encoding, _)| *encoding != used);
    let choices = [known.unwrap_or((used, used.name()))].into_iter().chain(others).filter_map(
        |(encoding, label)| {
            let (text, is_damaged) = encoding.decode_without_bom_handling(sample(bytes));
            let mut words = Vec::new();
            for word in text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()) {
                if words.len() < SHOWN && !word.is_ascii() && !words.contains(&word) {
                    words.push(word);
                }
            }
            let words = String::from_iter(words.join(", ").chars().take(LONGEST_SHOWN));
            (!is_damaged || encoding == used)
                .then(|| (format!("{CHOICE}{}", encoding.name()), format!("{label}: {words}")))
        },
    );
    options.setting("Encoding", choices, 0)
}
