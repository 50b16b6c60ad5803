create temp view texts as select * from values (null), (''), (' a b '), ('Straße'), ('é😀x😀'), ('İΑΣ ǆa ﬁx ŉ ᾳ'), ('aaaa') t(s);
--> ok

create temp view places as select * from values (null), (-2147483648), (-7), (-2), (0), (1), (3), (9) t(n);
--> ok

select s, length(s), octet_length(s), bit_length(s), upper(s), lower(s), initcap(s), ascii(s), soundex(s), quote(s), mask(s), mask(s, null, 'l', null, '*') from texts;
--> struct<s:string,length(s):int,octet_length(s):int,bit_length(s):int,upper(s):string,lower(s):string,initcap(s):string,ascii(s):int,soundex(s):string,quote(s):string,mask(s, X, x, n, NULL):string,mask(s, NULL, l, NULL, *):string>
--> |NULL         |NULL|NULL|NULL|NULL            |NULL          |NULL           |NULL|NULL         |NULL           |NULL         |NULL         |
--> |             |0   |0   |0   |                |              |               |0   |             |''             |             |             |
--> | a b         |5   |5   |40  | A B            | a b          | A B           |32  | a b         |' a b '        | x x         |*l*l*        |
--> |Straße       |6   |7   |56  |STRASSE         |straße        |Straße         |83  |S360         |'Straße'       |Xxxxxx       |Slllll       |
--> |é😀x😀       |4   |11  |88  |É😀X😀          |é😀x😀        |É😀x😀         |233 |é😀x😀       |'é😀x😀'       |x😀x😀       |l*l*         |
--> |İΑΣ ǆa ﬁx ŉ ᾳ|13  |22  |176 |İΑΣ ǄA FIX ʼN ΑΙ|i̇ας ǆa ﬁx ŉ ᾳ|İας ǅa Fix ʼN ᾼ|304 |İΑΣ ǆa ﬁx ŉ ᾳ|'İΑΣ ǆa ﬁx ŉ ᾳ'|XXX xx xx x x|İΑΣ*ll*ll*l*l|
--> |aaaa         |4   |4   |32  |AAAA            |aaaa          |Aaaa           |97  |A000         |'aaaa'         |xxxx         |llll         |

select s, trim(s), ltrim(s), rtrim(s), btrim(s, '😀é'), ltrim('a ', s), rtrim('😀', s), trim('', s), translate(s, 'a😀a', '😁'), replace(s, 'aa', '$&'), replace(s, '', 'x'), replace(s, '😀') from texts;
--> struct<s:string,trim(s):string,ltrim(s):string,rtrim(s):string,btrim(s, 😀é):string,TRIM(LEADING a  FROM s):string,TRIM(TRAILING 😀 FROM s):string,TRIM(BOTH  FROM s):string,translate(s, a😀a, 😁):string,replace(s, aa, $&):string,replace(s, , x):string,replace(s, 😀, ):string>
--> |NULL         |NULL         |NULL         |NULL         |NULL         |NULL         |NULL         |NULL         |NULL          |NULL         |NULL         |NULL         |
--> |             |             |             |             |             |             |             |             |              |             |             |             |
--> | a b         |a b          |a b          | a b         | a b         |b            | a b         | a b         | 😁 b         | a b         | a b         | a b         |
--> |Straße       |Straße       |Straße       |Straße       |Straße       |Straße       |Straße       |Straße       |Str😁ße       |Straße       |Straße       |Straße       |
--> |é😀x😀       |é😀x😀       |é😀x😀       |é😀x😀       |x            |é😀x😀       |é😀x         |é😀x😀       |éx            |é😀x😀       |é😀x😀       |éx           |
--> |İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆ😁 ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|İΑΣ ǆa ﬁx ŉ ᾳ|
--> |aaaa         |aaaa         |aaaa         |aaaa         |aaaa         |             |aaaa         |aaaa         |😁😁😁😁      |$&$&         |aaaa         |aaaa         |

select n, substring('é😀x😀', n), substring('é😀x😀', n, 2), substring('abcde', 2, n), left('é😀x😀', n), right('é😀x😀', n), substr(x'010203', n, 2), repeat('😀', n), space(n), hex(chr(n)) from places;
--> struct<n:int,substring(é😀x😀, n, 2147483647):string,substring(é😀x😀, n, 2):string,substring(abcde, 2, n):string,left(é😀x😀, n):string,right(é😀x😀, n):string,substr(X'010203', n, 2):binary,repeat(😀, n):string,space(n):string,hex(chr(n)):string>
--> |NULL       |NULL  |NULL|NULL|NULL  |NULL  |NULL   |NULL              |NULL     |NULL|
--> |-2147483648|é😀x  |    |    |      |      |[]     |                  |         |    |
--> |-7         |é😀x😀|    |    |      |      |[]     |                  |         |    |
--> |-2         |x😀   |x😀 |    |      |      |[02 03]|                  |         |    |
--> |0          |é😀x😀|é😀 |    |      |      |[01 02]|                  |         |00  |
--> |1          |é😀x😀|é😀 |b   |é     |😀    |[01 02]|😀                |         |01  |
--> |3          |x😀   |x😀 |bcd |é😀x  |😀x😀 |[03]   |😀😀😀            |         |03  |
--> |9          |      |    |bcde|é😀x😀|é😀x😀|[]     |😀😀😀😀😀😀😀😀😀|         |09  |

select n, lpad('é😀', n, 'x😀'), rpad('é😀', n), lpad('abc', n, ''), rpad(x'01', n), lpad(x'0102', n, x'0304'), lpad(x'61', n, 'b'), overlay('a😀cde', 'X', n), overlay('abcde', '', 2, n) from places where n is null or n > -10;
--> struct<n:int,lpad(é😀, n, x😀):string,rpad(é😀, n,  ):string,lpad(abc, n, ):string,rpad(X'01', n, X'00'):binary,lpad(X'0102', n, X'0304'):binary,lpad(X'61', n, b):string,overlay(a😀cde, X, n, -1):string,overlay(abcde, , 2, n):string>
--> |NULL|NULL         |NULL      |NULL|NULL                        |NULL                        |NULL     |NULL   |NULL |
--> |-7  |             |          |    |[]                          |[]                          |         |Xa😀cde|abcde|
--> |-2  |             |          |    |[]                          |[]                          |         |Xe     |abcde|
--> |0   |             |          |    |[]                          |[]                          |         |Xa😀cde|abcde|
--> |1   |é            |é         |a   |[01]                        |[01]                        |a        |X😀cde |acde |
--> |3   |xé😀         |é😀       |abc |[01 00 00]                  |[03 01 02]                  |bba      |a😀Xde |ae   |
--> |9   |x😀x😀x😀xé😀|é😀       |abc |[01 00 00 00 00 00 00 00 00]|[03 04 03 04 03 04 03 01 02]|bbbbbbbba|a😀cdeX|a    |

select n, locate('😀', 'é😀x😀', n), locate('', 'ab', n), instr('é😀x😀', '😀', n), instr('aaaa', 'aa', n, 2), substring_index('a😀b😀c', '😀', n), substring_index('aaaa', 'aa', n), split_part('a..b.c', '.', nullif(n, 0)) from places where n is null or n > -10;
--> struct<n:int,locate(😀, é😀x😀, n):int,locate(, ab, n):int,instr(é😀x😀, 😀, n, 1):int,instr(aaaa, aa, n, 2):int,substring_index(a😀b😀c, 😀, n):string,substring_index(aaaa, aa, n):string,split_part(a..b.c, ., nullif(n, 0)):string>
--> |NULL|0  |0  |NULL|NULL|NULL   |NULL|NULL|
--> |-7  |0  |0  |0   |0   |a😀b😀c|aaaa|    |
--> |-2  |0  |0  |2   |2   |b😀c   |a   |b   |
--> |0   |0  |0  |0   |0   |       |    |NULL|
--> |1   |2  |1  |2   |2   |a      |    |a   |
--> |3   |4  |1  |4   |0   |a😀b😀c|aa  |b   |
--> |9   |0  |1  |0   |0   |a😀b😀c|aaaa|    |

select s, contains(s, '😀'), startswith(s, ''), endswith(s, 'a'), instr(s, ''), find_in_set(s, 'x,,aaaa'), levenshtein(s, 'a😀'), levenshtein(s, 'aab', 2), jaro_winkler_similarity(s, 'a😀 ba'), concat_ws(s, 'a', null, array('b', null), 1) from texts;
--> struct<s:string,contains(s, 😀):boolean,startswith(s, ):boolean,endswith(s, a):boolean,instr(s, ):int,find_in_set(s, x,,aaaa):int,levenshtein(s, a😀):int,levenshtein(s, aab, 2):int,jaro_winkler_similarity(s, a😀 ba):double,concat_ws(s, a, NULL, array(b, NULL), 1):string>
--> |NULL         |NULL |NULL|NULL |NULL|NULL|NULL|NULL|NULL               |NULL                         |
--> |             |false|true|false|1   |2   |2   |-1  |0.0                |ab1                          |
--> | a b         |false|true|false|1   |0   |4   |-1  |0.7000000000000001 |a a b b a b 1                |
--> |Straße       |false|true|false|1   |0   |5   |-1  |0.4444444444444444 |aStraßebStraße1              |
--> |é😀x😀       |true |true|false|1   |0   |3   |-1  |0.5555555555555555 |aé😀x😀bé😀x😀1              |
--> |İΑΣ ǆa ﬁx ŉ ᾳ|false|true|false|1   |0   |12  |-1  |0.32905982905982906|aİΑΣ ǆa ﬁx ŉ ᾳbİΑΣ ǆa ﬁx ŉ ᾳ1|
--> |aaaa         |false|true|true |1   |3   |3   |2   |0.6499999999999999 |aaaaabaaaa1                  |

select contains(x'0102', x'02'), startswith(x'61', 'a'), contains(12, 1), length(1.50), length(x'0001'), overlay(x'010203', x'09', 2), chr(321), chr(200), elt(2, 1, 2), elt(1, x'01', x'02'), elt(null, 'a'), concat_ws('-');
--> struct<contains(X'0102', X'02'):boolean,startswith(X'61', a):boolean,contains(12, 1):boolean,length(1.50):int,length(X'0001'):int,overlay(X'010203', X'09', 2, -1):binary,chr(321):string,chr(200):string,elt(2, 1, 2):string,elt(1, X'01', X'02'):binary,elt(NULL, a):string,concat_ws(-):string>
--> |true|true|true|4  |2  |[01 09 03]|A  |È  |2  |[01]|NULL|   |

select soundex('Pfister'), soundex('Tymczak'), soundex('a1b-b'), luhn_check('79927398713'), luhn_check('79927398714'), luhn_check(''), luhn_check('1 8'), quote("it's");
--> struct<soundex(Pfister):string,soundex(Tymczak):string,soundex(a1b-b):string,luhn_check(79927398713):boolean,luhn_check(79927398714):boolean,luhn_check():boolean,luhn_check(1 8):boolean,quote(it's):string>
--> |P236|T522|A110|true|false|false|false|'it\'s'|

select instr('a', 'a', 1, 0);
--> error INVALID_PARAMETER_VALUE

select split_part('a', ',', 0);
--> error INVALID_INDEX_OF_ZERO

select elt(3, 'a', 'b');
--> error INVALID_ARRAY_INDEX

select mask('a', 'XX');
--> error DATATYPE_MISMATCH

select mask(s, s) from texts;
--> error DATATYPE_MISMATCH

select upper(array('a'));
--> error DATATYPE_MISMATCH

select concat_ws(',', map(1, 2));
--> error DATATYPE_MISMATCH

select substring('a');
--> error WRONG_NUM_ARGS

select substring('abc', 'x');
--> error CAST_INVALID_INPUT

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select elt(3, 'a', 'b'), elt(0, 'a'), substring('abc', 'x'), substring(12345, '2', 2.9);
--> struct<elt(3, a, b):string,elt(0, a):string,substring(abc, x, 2147483647):string,substring(12345, 2, 2.9):string>
--> |NULL|NULL|NULL|23 |
