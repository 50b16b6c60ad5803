select from_csv('1, 0.8', 'a int, b double'), from_csv(null, 'a int') n, from_csv('', 'a int, b string') e, from_csv('1', 'a int, b int') s, from_csv('1,2,3', 'a int, b int') l, from_csv('x,2', 'a int, b int, _corrupt_record string') c, from_csv('1\n2', 'a string') m, from_csv(' ', 'a string') w;
--> struct<from_csv(1, 0.8):struct<a:int,b:double>,n:struct<a:int>,e:struct<a:int,b:string>,s:struct<a:int,b:int>,l:struct<a:int,b:int>,c:struct<a:int,b:int,_corrupt_record:string>,m:struct<a:string>,w:struct<a:string>>
--> |{1, 0.8}|NULL|{NULL, NULL}|{1, NULL}|{1, 2}|{NULL, 2, x,2}|{1\n2}|{ }|

select s, from_csv(s, 'a string, b string, c string') r from values ('"a,b",c'), ('"a\\"b",c'), ('"a""b",c'), ('"a"b,c'), ('"a" ,c'), ('"a" b,c'), (' "a",c'), ('"a,b'), ('a"b,"c'), ('"",,x'), ('"a\\\\",b'), ('"a\\b",c'), ('a\\,b'), ('"""a""",b'), ('"a""",b'), ('"é😀",ü'), ('"a"b"c,d",e'), ('"'), ('"a\\"'), ('#a,b') t(s);
--> struct<s:string,r:struct<a:string,b:string,c:string>>
--> |"a,b",c    |{a,b, c, NULL}    |
--> |"a\"b",c   |{a"b, c, NULL}    |
--> |"a""b",c   |{"a""b", c, NULL} |
--> |"a"b,c     |{"a"b, c, NULL}   |
--> |"a" ,c     |{a, c, NULL}      |
--> |"a" b,c    |{"a" b, c, NULL}  |
--> | "a",c     |{ "a", c, NULL}   |
--> |"a,b       |{a,b, NULL, NULL} |
--> |a"b,"c     |{a"b, c, NULL}    |
--> |"",,x      |{NULL, NULL, x}   |
--> |"a\\",b    |{a\, b, NULL}     |
--> |"a\b",c    |{a\b, c, NULL}    |
--> |a\,b       |{a\, b, NULL}     |
--> |"""a""",b  |{"""a""", b, NULL}|
--> |"a""",b    |{a"", b, NULL}    |
--> |"é😀",ü    |{é😀, ü, NULL}    |
--> |"a"b"c,d",e|{"a"b"c, d", e}   |
--> |"          |{", NULL, NULL}   |
--> |"a\"       |{a", NULL, NULL}  |
--> |#a,b       |{#a, b, NULL}     |

select s, from_csv(s, 'a string, b string', map('escape', '"')) r from values ('"a""b",c'), ('"""",c'), ('"a\\",c'), ('"",""'), ('"a"b,c'), ('"a""') t(s);
--> struct<s:string,r:struct<a:string,b:string>>
--> |"a""b",c|{a"b, c}    |
--> |"""",c  |{", c}      |
--> |"a\",c  |{a\, c}     |
--> |"",""   |{NULL, NULL}|
--> |"a"b,c  |{"a"b, c}   |
--> |"a""    |{a", NULL}  |

select h, r from (select 'closing' h, from_csv('"a"b,c",d', 'a string, b string', map('unescapedQuoteHandling', 'STOP_AT_CLOSING_QUOTE')) r union all select 'skip', from_csv('"a"b,c",d', 'a string, b string', map('unescapedQuoteHandling', 'SKIP_VALUE')));
--> struct<h:string,r:struct<a:string,b:string>>
--> |closing|{a"b,c, d}|
--> |skip   |{NULL, c"}|

select from_csv(' a , "b" ', 'a string, b string', map('ignoreLeadingWhiteSpace', 'true', 'ignoreTrailingWhiteSpace', 'true')) a, from_csv('NA,"",,"NA"', 'a string, b string, c string, d string', map('nullValue', 'NA')) b, from_csv('"",', 'a string, b string', map('emptyValue', 'E')) c, from_csv('a\tb', 'a string, b string', map('sep', '\\t')) d, from_csv('"a";b', 'a string, b string', map('sep', ';', 'quote', '')) e, from_csv('a→→b→c', 'a string, b string', map('sep', '→→')) f;
--> struct<a:struct<a:string,b:string>,b:struct<a:string,b:string,c:string,d:string>,c:struct<a:string,b:string>,d:struct<a:string,b:string>,e:struct<a:string,b:string>,f:struct<a:string,b:string>>
--> |{a, b}|{NULL, , NULL, NULL}|{E, NULL}|{a, b}|{"a", b}|{a, b→c}|

select s, from_csv(s, 'a tinyint').a t, from_csv(s, 'a bigint').a l, from_csv(s, 'a float').a f, from_csv(s, 'a double').a d, from_csv(s, 'a decimal(6,2)').a m, from_csv(s, 'a boolean').a b from values ('1'), ('+7'), ('-0'), (' 1'), ('128'), ('1.005'), ('1e2'), ('1d'), ('.5'), ('5.'), ('"1,000"'), ('NaN'), ('nan'), ('Inf'), ('-Inf'), ('Infinity'), ('9223372036854775808'), ('TRUE'), ('t'), ('0x1p3'), ('-') t(s);
--> struct<s:string,t:tinyint,l:bigint,f:float,d:double,m:decimal(6,2),b:boolean>
--> |1                  |1   |1   |1.0        |1.0                 |1.00   |NULL|
--> |+7                 |7   |7   |7.0        |7.0                 |7.00   |NULL|
--> |-0                 |0   |0   |-0.0       |-0.0                |0.00   |NULL|
--> | 1                 |NULL|NULL|1.0        |1.0                 |NULL   |NULL|
--> |128                |NULL|128 |128.0      |128.0               |128.00 |NULL|
--> |1.005              |NULL|NULL|1.005      |1.005               |1.01   |NULL|
--> |1e2                |NULL|NULL|100.0      |100.0               |100.00 |NULL|
--> |1d                 |NULL|NULL|1.0        |1.0                 |NULL   |NULL|
--> |.5                 |NULL|NULL|0.5        |0.5                 |0.50   |NULL|
--> |5.                 |NULL|NULL|5.0        |5.0                 |5.00   |NULL|
--> |"1,000"            |NULL|NULL|NULL       |NULL                |1000.00|NULL|
--> |NaN                |NULL|NULL|NaN        |NaN                 |NULL   |NULL|
--> |nan                |NULL|NULL|NULL       |NULL                |NULL   |NULL|
--> |Inf                |NULL|NULL|Infinity   |Infinity            |NULL   |NULL|
--> |-Inf               |NULL|NULL|-Infinity  |-Infinity           |NULL   |NULL|
--> |Infinity           |NULL|NULL|Infinity   |Infinity            |NULL   |NULL|
--> |9223372036854775808|NULL|NULL|9.223372E18|9.223372036854776E18|NULL   |NULL|
--> |TRUE               |NULL|NULL|NULL       |NULL                |NULL   |true|
--> |t                  |NULL|NULL|NULL       |NULL                |NULL   |NULL|
--> |0x1p3              |NULL|NULL|8.0        |8.0                 |NULL   |NULL|
--> |-                  |NULL|NULL|NULL       |NULL                |NULL   |NULL|

select s, from_csv(s, 'a date').a d, from_csv(s, 'a timestamp').a t, from_csv(s, 'a timestamp_ntz').a n from values ('2024-02-29'), ('2023-02-29'), ('2024-1-2'), ('2024'), ('2024-01-02T03:04:05.123456789'), ('2024-01-02 03:04:05+02:00'), ('2024-01-02 24:00:00'), (' 2024-01-02 ') t(s);
--> struct<s:string,d:date,t:timestamp,n:timestamp_ntz>
--> |2024-02-29                   |2024-02-29|2024-02-29 00:00:00       |2024-02-29 00:00:00       |
--> |2023-02-29                   |NULL      |NULL                      |NULL                      |
--> |2024-1-2                     |2024-01-02|2024-01-02 00:00:00       |2024-01-02 00:00:00       |
--> |2024                         |2024-01-01|2024-01-01 00:00:00       |2024-01-01 00:00:00       |
--> |2024-01-02T03:04:05.123456789|2024-01-02|2024-01-02 03:04:05.123456|2024-01-02 03:04:05.123456|
--> |2024-01-02 03:04:05+02:00    |2024-01-02|2024-01-02 01:04:05       |NULL                      |
--> |2024-01-02 24:00:00          |2024-01-02|NULL                      |NULL                      |
--> | 2024-01-02                  |2024-01-02|2024-01-02 00:00:00       |2024-01-02 00:00:00       |

select from_csv('26/08/2015,2015-08-26', 'a timestamp, b timestamp', map('timestampFormat', 'dd/MM/yyyy')) a, from_csv("INTERVAL '1-2' YEAR TO MONTH,ab", 'a interval year to month, b binary') b, from_csv('"1.234,5"', 'a decimal(6,1)', map('locale', 'de-DE')) c;
--> struct<a:struct<a:timestamp,b:timestamp>,b:struct<a:interval year to month,b:binary>,c:struct<a:decimal(6,1)>>
--> |{2015-08-26 00:00:00, NULL}|{INTERVAL '1-2' YEAR TO MONTH, [61 62]}|{1234.5}|

select from_csv('x', 'a int', map('mode', 'FAILFAST'));
--> error MALFORMED_RECORD_IN_PARSING

select from_csv('x', 'a int', map('mode', 'DROPMALFORMED'));
--> error PARSE_MODE_UNSUPPORTED

select from_csv('1', 'a array<int>');
--> error UNSUPPORTED_DATATYPE

select from_csv('1', 1);
--> error INVALID_SCHEMA

select from_csv('1', 'a int, _corrupt_record int');
--> error INVALID_CORRUPT_RECORD_TYPE

select schema_of_csv('1,abc,3000000000,1.5,,true,2024-01-02,2024-01-02 03:04:05,99999999999999999999,1e3,NaN'), schema_of_csv('1|x', map('sep', '|')) b, schema_of_csv('2024-01-02', map('preferDate', 'false')) c, schema_of_csv('02/01/2024', map('dateFormat', 'dd/MM/yyyy')) d, schema_of_csv('1.50', map('prefersDecimal', 'true')) e;
--> struct<schema_of_csv(1,abc,3000000000,1.5,,true,2024-01-02,2024-01-02 03:04:05,99999999999999999999,1e3,NaN):string,b:string,c:string,d:string,e:string>
--> |STRUCT<_c0: INT, _c1: STRING, _c2: BIGINT, _c3: DOUBLE, _c4: STRING, _c5: BOOLEAN, _c6: DATE, _c7: TIMESTAMP, _c8: DECIMAL(20,0), _c9: DOUBLE, _c10: DOUBLE>|STRUCT<_c0: INT, _c1: STRING>|STRUCT<_c0: TIMESTAMP>|STRUCT<_c0: DATE>|STRUCT<_c0: DOUBLE>|

select schema_of_csv(null);
--> error DATATYPE_MISMATCH

select schema_of_csv(s) from values ('1') t(s);
--> error DATATYPE_MISMATCH

select to_csv(named_struct('a', 1, 'b', null, 'c', '', 'd', ' x,"y\\ ', 'e', 1e10, 'f', 0.0000001, 'g', date'2024-02-29', 'h', timestamp'2024-01-02 03:04:05.123456', 'i', true, 'j', 'a\nb', 'k', x'41ff')) a, to_csv(named_struct('a', 1)), to_csv(cast(null as struct<a int>)) n, to_csv(named_struct('a', cast(null as int))) o;
--> struct<a:string,to_csv(named_struct(a, 1)):string,n:string,o:string>
--> |1,,"","x,\"y\\",1.0E10,1E-7,2024-02-29,2024-01-02T03:04:05.123Z,true,"a\nb",[41 FF]|1  |NULL|NULL|

select to_csv(named_struct('a', array(1, null), 'm', map('k', null), 's', named_struct('x', 'y', 'n', null, 'd', date'2024-01-02'))) a, to_csv(named_struct('a', array(1, null), 'n', null), map('nullValue', '-')) b;
--> struct<a:string,b:string>
--> |"[1,]",{k ->},"{y,, 2024-01-02}"|"[1, -]",-|

select to_csv(named_struct('a', 'x"y', 'b', 1), map('quoteAll', 'true', 'escape', '"', 'sep', ';')) a, to_csv(named_struct('a', 'x"y', 'b', '"z', 'c', 'p,"'), map('escapeQuotes', 'false')) b, to_csv(named_struct('a', ' x ', 'b', ''), map('ignoreLeadingWhiteSpace', 'false', 'ignoreTrailingWhiteSpace', 'false', 'emptyValue', 'E')) c, to_csv(named_struct('a', null, 'b', ''), map('quoteAll', 'true')) d, to_csv(named_struct('a', '#x', 'b', '#y', 'c', 'p\rq')) e;
--> struct<a:string,b:string,c:string,d:string,e:string>
--> |"x""y";"1"|x"y,"\"z","p,\""| x ,E|"",""|"#x",#y,"p\rq"|

select to_csv(1);
--> error DATATYPE_MISMATCH
