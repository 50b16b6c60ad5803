select s, p, s like p, s ilike p from values (''), ('ab'), ('A😀b'), ('a%\n'), ('abab') t(s), values (null), (''), ('%'), ('a_'), ('a_b'), ('%b'), ('a%b%b'), ('_\\%_'), ('%ab%ab'), ('a.') u(p);
--> struct<s:string,p:string,s LIKE p:boolean,ilike(s, p):boolean>
--> |    |NULL  |NULL |NULL |
--> |ab  |NULL  |NULL |NULL |
--> |A😀b|NULL  |NULL |NULL |
--> |a%\n|NULL  |NULL |NULL |
--> |abab|NULL  |NULL |NULL |
--> |    |      |true |true |
--> |ab  |      |false|false|
--> |A😀b|      |false|false|
--> |a%\n|      |false|false|
--> |abab|      |false|false|
--> |    |%     |true |true |
--> |ab  |%     |true |true |
--> |A😀b|%     |true |true |
--> |a%\n|%     |true |true |
--> |abab|%     |true |true |
--> |    |a_    |false|false|
--> |ab  |a_    |true |true |
--> |A😀b|a_    |false|false|
--> |a%\n|a_    |false|false|
--> |abab|a_    |false|false|
--> |    |a_b   |false|false|
--> |ab  |a_b   |false|false|
--> |A😀b|a_b   |false|true |
--> |a%\n|a_b   |false|false|
--> |abab|a_b   |false|false|
--> |    |%b    |false|false|
--> |ab  |%b    |true |true |
--> |A😀b|%b    |true |true |
--> |a%\n|%b    |false|false|
--> |abab|%b    |true |true |
--> |    |a%b%b |false|false|
--> |ab  |a%b%b |false|false|
--> |A😀b|a%b%b |false|false|
--> |a%\n|a%b%b |false|false|
--> |abab|a%b%b |true |true |
--> |    |_\%_  |false|false|
--> |ab  |_\%_  |false|false|
--> |A😀b|_\%_  |false|false|
--> |a%\n|_\%_  |true |true |
--> |abab|_\%_  |false|false|
--> |    |%ab%ab|false|false|
--> |ab  |%ab%ab|false|false|
--> |A😀b|%ab%ab|false|false|
--> |a%\n|%ab%ab|false|false|
--> |abab|%ab%ab|true |true |
--> |    |a.    |false|false|
--> |ab  |a.    |false|false|
--> |A😀b|a.    |false|false|
--> |a%\n|a.    |false|false|
--> |abab|a.    |false|false|

select like('a_', 'a!_', '!'), ilike('A!', 'a!!', '!'), 'a\\b' like 'a\\b' escape '/', 'é' ilike 'É', 'a' like 'a%a';
--> struct<a_ LIKE a!_ ESCAPE '!':boolean,ilike(A!, a!!):boolean,a\b LIKE a\b ESCAPE '/':boolean,ilike(é, É):boolean,a LIKE a%a:boolean>
--> |true|true|true|true|false|

select 'a' like 'a\\';
--> error INVALID_FORMAT

select 'a' like '\\a';
--> error INVALID_FORMAT

select s, regexp_extract(s, '(\\d)(x)?', 2), regexp_extract(s, '\\d+', 0), regexp_extract_all(s, '(\\d)x?'), regexp_count(s, '\\d'), regexp_instr(s, '\\d'), regexp_substr(s, '\\d*'), regexp(s, 'x'), regexp_like(s, '^$') from values (null), (''), ('😀12x'), ('3') t(s);
--> struct<s:string,regexp_extract(s, (\d)(x)?, 2):string,regexp_extract(s, \d+, 0):string,regexp_extract_all(s, (\d)x?, 1):array<string>,regexp_count(s, \d):int,regexp_instr(s, \d, 0):int,regexp_substr(s, \d*):string,REGEXP(s, x):boolean,REGEXP_LIKE(s, ^$):boolean>
--> |NULL |NULL|NULL|NULL  |NULL|NULL|NULL|NULL |NULL |
--> |     |    |    |[]    |0   |0   |NULL|false|true |
--> |😀12x|    |12  |[1, 2]|2   |2   |NULL|true |false|
--> |3    |    |3   |[3]   |1   |1   |3   |false|false|

select regexp_extract('a', '(a)', 2);
--> error INVALID_PARAMETER_VALUE

select regexp_extract_all('a', 'a');
--> error INVALID_PARAMETER_VALUE

select regexp_replace('abc', '', '-'), regexp_replace('abab', '^a', 'x', 3), regexp_replace('😀aa', 'a', 'x', 3), regexp_replace('a', '$', 'x', 2), regexp_replace('', '', 'x'), regexp_replace('b', 'a', '$9'), regexp_replace('a', 'a', 'x', null);
--> struct<regexp_replace(abc, , -, 1):string,regexp_replace(abab, ^a, x, 3):string,regexp_replace(😀aa, a, x, 3):string,regexp_replace(a, $, x, 2):string,regexp_replace(, , x, 1):string,regexp_replace(b, a, $9, 1):string,regexp_replace(a, a, x, NULL):string>
--> |-a-b-c-|abxb|😀ax|a  |x  |b  |NULL|

select regexp_replace('abc', '(b)', '$10\\$$0\\\\') a, regexp_replace('abc', '(?<mid>b)(x)?', '[$2$' || '{mid}]') b, regexp_replace('abc', 'b*', '&') c;
--> struct<a:string,b:string,c:string>
--> |ab0$b\c|a[b]c|&a&&c&|

select regexp_replace('a', 'a', '$2');
--> error INVALID_REGEXP_REPLACE

select regexp_replace('a', 'a', '$');
--> error INVALID_REGEXP_REPLACE

select regexp_replace('a', 'a', '\\');
--> error INVALID_REGEXP_REPLACE

select regexp_replace('a', 'a', 'x', 0);
--> error DATATYPE_MISMATCH

select s, split(s, ','), split(s, ',', 2), split(s, ',', 0), split(s, ''), split(s, '', 2), split(s, '(?=b)'), split(s, '(,)+', 1) from values (null), (''), (',a,b,,'), ('b😀b') t(s);
--> struct<s:string,split(s, ,, -1):array<string>,split(s, ,, 2):array<string>,split(s, ,, 0):array<string>,split(s, , -1):array<string>,split(s, , 2):array<string>,split(s, (?=b), -1):array<string>,split(s, (,)+, 1):array<string>>
--> |NULL  |NULL        |NULL     |NULL        |NULL              |NULL      |NULL      |NULL    |
--> |      |[]          |[]       |[]          |[]                |[]        |[]        |[]      |
--> |,a,b,,|[, a, b, , ]|[, a,b,,]|[, a, b, , ]|[,, a, ,, b, ,, ,]|[,, a,b,,]|[,a,, b,,]|[,a,b,,]|
--> |b😀b  |[b😀b]      |[b😀b]   |[b😀b]      |[b, 😀, b]        |[b, 😀b]  |[b😀, b]  |[b😀b]  |

select split('abc', 'x*'), split('abc', '^'), split('abc', '$'), split('a.b', '.'), str_to_map('a:1,b,c:2:3'), str_to_map(''), str_to_map('a=1|b', '[|]', '='), str_to_map(null);
--> struct<split(abc, x*, -1):array<string>,split(abc, ^, -1):array<string>,split(abc, $, -1):array<string>,split(a.b, ., -1):array<string>,str_to_map(a:1,b,c:2:3, ,, :):map<string,string>,str_to_map(, ,, :):map<string,string>,str_to_map(a=1|b, [|], =):map<string,string>,str_to_map(NULL, ,, :):map<string,string>>
--> |[a, b, c, ]|[abc]|[abc, ]|[, , , ]|{a -> 1, b -> NULL, c -> 2:3}|{ -> NULL}|{a -> 1, b -> NULL}|NULL|

select str_to_map('a:1,a:2');
--> error DUPLICATED_MAP_KEY
