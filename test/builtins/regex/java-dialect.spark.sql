-- Flags
select p, regexp_replace('aAéÉ', p, '<$0>') r
from values ('(?i)a'), ('(?i)é'), ('(?iu)é'), ('(?i:a)A'), ('a(?i)a'), ('(?i)a(?-i)a'), ('(?i)[a-c]'), ('(?i)[^a]'), ('(?iu)[à-ü]'), ('(?i)\\p{Lu}'), ('(?i)\\p{Upper}'), ('(?U)\\w'), ('((?i)x|A)'), ('(?x) a A # note'), ('(?x)[a ]+') t(p);
--> struct<p:string,r:string>
--> |(?i)a          |<a><A>éÉ    |
--> |(?i)é          |aA<é>É      |
--> |(?iu)é         |aA<é><É>    |
--> |(?i:a)A        |<aA>éÉ      |
--> |a(?i)a         |<aA>éÉ      |
--> |(?i)a(?-i)a    |aAéÉ        |
--> |(?i)[a-c]      |<a><A>éÉ    |
--> |(?i)[^a]       |aA<é><É>    |
--> |(?iu)[à-ü]     |aA<é><É>    |
--> |(?i)\p{Lu}     |<a><A><é><É>|
--> |(?i)\p{Upper}  |<a><A>éÉ    |
--> |(?U)\w         |<a><A><é><É>|
--> |((?i)x|A)      |<a><A>éÉ    |
--> |(?x) a A # note|<aA>éÉ      |
--> |(?x)[a ]+      |<a>AéÉ      |

-- Lines
select p, translate(regexp_replace('a\r\nb\n', p, '<$0>'), '\r\n', 'RN') r
from values ('$'), ('(?m)$'), ('(?m)^'), ('.'), ('(?s).'), ('(?d).'), ('(?dm)$'), ('\\Z'), ('\\z'), ('\\A'), ('\\R'), ('\\v'), ('b$') t(p);
--> struct<p:string,r:string>
--> |$     |aRNb<>N<>      |
--> |(?m)$ |a<>RNb<>N<>    |
--> |(?m)^ |<>aRN<>bN      |
--> |.     |<a>RN<b>N      |
--> |(?s). |<a><R><N><b><N>|
--> |(?d). |<a><R>N<b>N    |
--> |(?dm)$|aR<>Nb<>N<>    |
--> |\Z    |aRNb<>N<>      |
--> |\z    |aRNbN<>        |
--> |\A    |<>aRNbN        |
--> |\R    |a<RN>b<N>      |
--> |\v    |a<R><N>b<N>    |
--> |b$    |aRN<b>N        |

-- Classes
select p, regexp_replace('aZ5_ é-]٣β\u00a0&', p, '<$0>') r
from values ('\\w'), ('\\W'), ('\\d'), ('(?U)\\d'), ('\\s'), ('(?U)\\s'), ('\\h'), ('\\p{Alpha}'), ('\\p{Punct}'), ('\\P{Alnum}'), ('\\pL'), ('\\p{IsAlphabetic}'), ('\\p{IsGreek}'), ('\\p{sc=Latin}'), ('\\p{IsLu}'), ('\\p{javaLowerCase}'), ('\\p{XDigit}'), ('[a-z&&[^b-y]]'), ('[\\w&&\\D]'), ('[^a[Z5]]'), ('[^\\W_]'), ('[]a]'), ('[^]a]'), ('[a-]'), ('[\\w-]'), ('[+--]'), ('[[:alpha:]]'), ('[&a]'), ('[\\p{L}&&[^\\p{ASCII}]]'), (']'), ('\\b'), ('\\B') t(p);
--> struct<p:string,r:string>
--> |\w                   |<a><Z><5><_> é-]٣β &            |
--> |\W                   |aZ5_< ><é><-><]><٣><β>< ><&>    |
--> |\d                   |aZ<5>_ é-]٣β &                  |
--> |(?U)\d               |aZ<5>_ é-]<٣>β &                |
--> |\s                   |aZ5_< >é-]٣β &                  |
--> |(?U)\s               |aZ5_< >é-]٣β< >&                |
--> |\h                   |aZ5_< >é-]٣β< >&                |
--> |\p{Alpha}            |<a><Z>5_ é-]٣β &                |
--> |\p{Punct}            |aZ5<_> é<-><]>٣β <&>            |
--> |\P{Alnum}            |aZ5<_>< ><é><-><]><٣><β>< ><&>  |
--> |\pL                  |<a><Z>5_ <é>-]٣<β> &            |
--> |\p{IsAlphabetic}     |<a><Z>5_ <é>-]٣<β> &            |
--> |\p{IsGreek}          |aZ5_ é-]٣<β> &                  |
--> |\p{sc=Latin}         |<a><Z>5_ <é>-]٣β &              |
--> |\p{IsLu}             |a<Z>5_ é-]٣β &                  |
--> |\p{javaLowerCase}    |<a>Z5_ <é>-]٣<β> &              |
--> |\p{XDigit}           |<a>Z<5>_ é-]٣β &                |
--> |[a-z&&[^b-y]]        |<a>Z5_ é-]٣β &                  |
--> |[\w&&\D]             |<a><Z>5<_> é-]٣β &              |
--> |[^a[Z5]]             |aZ5<_>< ><é><-><]><٣><β>< ><&>  |
--> |[^\W_]               |<a><Z><5>_ é-]٣β &              |
--> |[]a]                 |<a>Z5_ é-<]>٣β &                |
--> |[^]a]                |a<Z><5><_>< ><é><->]<٣><β>< ><&>|
--> |[a-]                 |<a>Z5_ é<->]٣β &                |
--> |[\w-]                |<a><Z><5><_> é<->]٣β &          |
--> |[+--]                |aZ5_ é<->]٣β &                  |
--> |[[:alpha:]]          |<a>Z5_ é-]٣β &                  |
--> |[&a]                 |<a>Z5_ é-]٣β <&>                |
--> |[\p{L}&&[^\p{ASCII}]]|aZ5_ <é>-]٣<β> &                |
--> |]                    |aZ5_ é-<]>٣β &                  |
--> |\b                   |<>aZ5_<> <>é<>-]<>٣β<> &        |
--> |\B                   |a<>Z<>5<>_ é-<>]٣<>β <>&<>      |

-- Escapes
select p, regexp_replace('a.*\t😀A{', p, '<$0>') r
from values ('\\Q.*\\E'), ('\\Qa.'), ('[\\Q*.\\E]'), ('\\Q.\\E+'), ('\\t'), ('\\cI'), ('\\x41'), ('\\x{1F600}'), ('\\uD83D\\uDE00'), ('\\0101'), ('\\{'), ('\\😀'), ('[😀-😁]') t(p);
--> struct<p:string,r:string>
--> |\Q.*\E      |a<.*>\t😀A{  |
--> |\Qa.        |<a.>*\t😀A{  |
--> |[\Q*.\E]    |a<.><*>\t😀A{|
--> |\Q.\E+      |a<.>*\t😀A{  |
--> |\t          |a.*<\t>😀A{  |
--> |\cI         |a.*<\t>😀A{  |
--> |\x41        |a.*\t😀<A>{  |
--> |\x{1F600}   |a.*\t<😀>A{  |
--> |\uD83D\uDE00|a.*\t<😀>A{  |
--> |\0101       |a.*\t😀<A>{  |
--> |\{          |a.*\t😀A<{>  |
--> |\😀         |a.*\t<😀>A{  |
--> |[😀-😁]     |a.*\t<😀>A{  |

-- Repetition
select p, regexp_replace('aaab abab', p, '<$0>') r
from values ('a++'), ('a++a'), ('a*+b'), ('(?>a|ab)b'), ('(?>ab|a)b'), ('a+?'), ('a{2}'), ('a{1,}+b'), ('a{1,2}?'), ('(ab)++'), ('(?>(a))\\1'), ('(?<x>ab)\\k<x>'), ('(a)\\11'), ('(?i)(A)\\1'), ('(?<=a)b'), ('(?<!a)a'), ('a(?!a)'), ('(|a)?'), ('(a*)?b'), ('(\\w*\\s*)*'), ('a{1}{2}') t(p);
--> struct<p:string,r:string>
--> |a++          |<aaa>b <a>b<a>b              |
--> |a++a         |aaab abab                    |
--> |a*+b         |<aaab> <ab><ab>              |
--> |(?>a|ab)b    |aa<ab> <ab><ab>              |
--> |(?>ab|a)b    |aaab abab                    |
--> |a+?          |<a><a><a>b <a>b<a>b          |
--> |a{2}         |<aa>ab abab                  |
--> |a{1,}+b      |<aaab> <ab><ab>              |
--> |a{1,2}?      |<a><a><a>b <a>b<a>b          |
--> |(ab)++       |aa<ab> <abab>                |
--> |(?>(a))\1    |<aa>ab abab                  |
--> |(?<x>ab)\k<x>|aaab <abab>                  |
--> |(a)\11       |aaab abab                    |
--> |(?i)(A)\1    |<aa>ab abab                  |
--> |(?<=a)b      |aaa<b> a<b>a<b>              |
--> |(?<!a)a      |<a>aab <a>b<a>b              |
--> |a(?!a)       |aa<a>b <a>b<a>b              |
--> |(|a)?        |<>a<>a<>a<>b<> <>a<>b<>a<>b<>|
--> |(a*)?b       |<aaab> <ab><ab>              |
--> |(\w*\s*)*    |<aaab abab><>                |
--> |a{1}{2}      |<a><a><a>b <a>b<a>b          |

select 'a' rlike '(';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike ')';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '[a';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '*a';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike 'a**';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike 'a{';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike 'a{2,1}';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '[b-a]';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '\\';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '\\y';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '\\p{Nope}';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '(?<n>a)(?<n>b)';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '\\k<n>';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '(?P<n>a)';
--> error INVALID_PARAMETER_VALUE

select 'a' rlike '\\x{110000}';
--> error INVALID_PARAMETER_VALUE

-- Blocks of Unicode.
select regexp_replace('e\u0301a', r'\p{InCombiningDiacriticalMarks}', '') plain, regexp_extract('a漢字b', r'\p{InCJK_Unified_Ideographs}+', 0) han, 'α' rlike r'\P{block=Greek}' other;
--> struct<plain:string,han:string,other:boolean>
--> |ea |漢字|false|

select 'a' rlike '(?i)+a';
--> error INVALID_PARAMETER_VALUE
