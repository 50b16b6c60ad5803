select s, base64(s), string(unbase64(base64(s))), to_base32(s), string(from_base32(to_base32(s))) from values (null), (''), ('a'), ('ab'), ('abc'), ('é😀'), ('abcde') t(s);
--> struct<s:string,base64(s):string,unbase64(base64(s)):string,to_base32(s):string,from_base32(to_base32(s)):string>
--> |NULL |NULL    |NULL |NULL            |NULL |
--> |     |        |     |                |     |
--> |a    |YQ==    |a    |ME======        |a    |
--> |ab   |YWI=    |ab   |MFRA====        |ab   |
--> |abc  |YWJj    |abc  |MFRGG===        |abc  |
--> |é😀  |w6nwn5iA|é😀  |YOU7BH4YQA======|é😀  |
--> |abcde|YWJjZGU=|abcde|MFRGGZDF        |abcde|

select length(base64(repeat('a', 57))), length(base64(repeat('a', 58))), hex(substr(base64(repeat('a', 58)), 76, 4)), unbase64('YQ'), unbase64('Y Q!=='), from_base32('mz!xw6=a');
--> struct<length(base64(repeat(a, 57))):int,length(base64(repeat(a, 58))):int,hex(substr(base64(repeat(a, 58)), 76, 4)):string,unbase64(YQ):binary,unbase64(Y Q!==):binary,from_base32(mz!xw6=a):binary>
--> |76 |82 |680D0A59|[61]|[61]|[66 6F 6F]|

select s, try_to_binary(s), try_to_binary(s, 'BASE64'), to_binary(s, 'utf-8'), try_to_binary(s, 'other'), to_binary(s, null) from values (null), (''), ('a'), ('abc'), ('YQ='), ('Y Q=='), ('YQ!'), ('é') t(s);
--> struct<s:string,try_to_binary(s):binary,try_to_binary(s, BASE64):binary,to_binary(s, utf-8):binary,try_to_binary(s, other):binary,to_binary(s, NULL):binary>
--> |NULL |NULL   |NULL   |NULL            |NULL|NULL|
--> |     |[]     |[]     |[]              |NULL|NULL|
--> |a    |[0A]   |NULL   |[61]            |NULL|NULL|
--> |abc  |[0A BC]|[69 B7]|[61 62 63]      |NULL|NULL|
--> |YQ=  |NULL   |NULL   |[59 51 3D]      |NULL|NULL|
--> |Y Q==|NULL   |[61]   |[59 20 51 3D 3D]|NULL|NULL|
--> |YQ!  |NULL   |NULL   |[59 51 21]      |NULL|NULL|
--> |é    |NULL   |NULL   |[C3 A9]         |NULL|NULL|

select to_binary('zz');
--> error CONVERSION_INVALID_INPUT

select to_binary('a', 'other');
--> error DATATYPE_MISMATCH

select c, encode('aé😀', c), encode('', c), decode(encode('aé😀', c), c) from values ('utf-8'), ('UTF-16'), ('utf-16be'), ('utf-16le'), ('utf-32'), (null) t(c);
--> struct<c:string,encode(aé😀, c):binary,encode(, c):binary,decode(encode(aé😀, c), c):string>
--> |utf-8   |[61 C3 A9 F0 9F 98 80]               |[]  |aé😀|
--> |UTF-16  |[FE FF 00 61 00 E9 D8 3D DE 00]      |[]  |aé😀|
--> |utf-16be|[00 61 00 E9 D8 3D DE 00]            |[]  |aé😀|
--> |utf-16le|[61 00 E9 00 3D D8 00 DE]            |[]  |aé😀|
--> |utf-32  |[00 00 00 61 00 00 00 E9 00 01 F6 00]|[]  |aé😀|
--> |NULL    |NULL                                 |NULL|NULL|

select encode('é', 'iso-8859-1'), decode(x'80e9', 'iso-8859-1'), decode(x'41', 'us-ascii'), decode(x'fffe6100', 'utf-16'), length(decode(x'feff0061', 'utf-16be')), decode(x'efbfbd', 'utf-8');
--> struct<encode(é, iso-8859-1):binary,decode(X'80E9', iso-8859-1):string,decode(X'41', us-ascii):string,decode(X'FFFE6100', utf-16):string,length(decode(X'FEFF0061', utf-16be)):int,decode(X'EFBFBD', utf-8):string>
--> |[E9]|é |A  |a  |2  |�  |

select encode('é', 'us-ascii');
--> error MALFORMED_CHARACTER_CODING

select encode('a', 'utf8');
--> error INVALID_PARAMETER_VALUE

select decode(x'ff', 'utf-8');
--> error MALFORMED_CHARACTER_CODING

select decode(x'd83d', 'utf-16be');
--> error MALFORMED_CHARACTER_CODING

select decode(x'006100', 'utf-16be');
--> error MALFORMED_CHARACTER_CODING

select n, decode(n, 1, 'one', null, 'none', 'other'), decode(n, 2, 10 / (n - 1), 3, 0.5, 0), decode(n, 1, 'one') from values (1), (2), (null) t(n);
--> struct<n:int,decode(n, 1, one, NULL, none, other):string,decode(n, 2, (10 / (n - 1)), 3, 0.5, 0):double,decode(n, 1, one):string>
--> |1   |one  |0.0 |one |
--> |2   |other|10.0|NULL|
--> |NULL|none |0.0 |NULL|

select decode(1);
--> error WRONG_NUM_ARGS
