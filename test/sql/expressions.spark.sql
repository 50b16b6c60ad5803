select 1 + 2 * 3, 7 div 2 * 2, 1 + 2 || 3, 1 | 2 & 3, 1 ^ 3 & 2, 1 << 2 + 1, 8 >> 1 >>> 1, -2 % 3, 1 = 1 = true;
--> struct<(1 + (2 * 3)):int,((7 div 2) * 2):bigint,concat((1 + 2), 3):string,(1 | (2 & 3)):int,(1 ^ (3 & 2)):int,(1 << (2 + 1)):int,((8 >> 1) >>> 1):int,(-2 % 3):int,((1 = 1) = true):boolean>
--> |7  |6  |33 |3  |3  |8  |2  |-2 |true|

select 1 != 2, 1 <> 2, 1 !> 2, 1 !< 2, 1 == 1, null <=> null, !true, not 1 = 2, not not true;
--> struct<(NOT (1 = 2)):boolean,(NOT (1 = 2)):boolean,(1 <= 2):boolean,(1 >= 2):boolean,(1 = 1):boolean,(NULL <=> NULL):boolean,(NOT true):boolean,(NOT (1 = 2)):boolean,(NOT (NOT true)):boolean>
--> |true|true|true|false|true|true|false|true|true|

select true or false and false, true and true and false and true and true, false or false or true;
--> struct<(true OR (false AND false)):boolean,(((true AND true) AND false) AND (true AND true)):boolean,((false OR false) OR true):boolean>
--> |true|false|true|

select true is true, null is not false, cast(null as boolean) is unknown, 1 is not null, 1 is distinct from 2, null is not distinct from null, 1 = 1 is true;
--> struct<(true <=> true):boolean,(NOT (NULL <=> false)):boolean,(CAST(NULL AS BOOLEAN) IS NULL):boolean,(1 IS NOT NULL):boolean,(NOT (1 <=> 2)):boolean,(NULL <=> NULL):boolean,((1 = 1) <=> true):boolean>
--> |true|true|true|true|true|true|true|

select 1 not in (2, 3), 2 between 1 and 3 and true, 2 not between 1 + 2 and 4, (1, 2) in ((1, 2), (3, 4));
--> struct<(NOT (1 IN (2, 3))):boolean,(between(2, 1, 3) AND true):boolean,(NOT between(2, (1 + 2), 4)):boolean,(named_struct(col1, 1, col2, 2) IN (named_struct(col1, 1, col2, 2), named_struct(col1, 3, col2, 4))):boolean>
--> |true|true|true|true|

select 1 in (1) is null;
--> error PARSE_SYNTAX_ERROR

select 1 in ();
--> error INVALID_SQL_SYNTAX

select 'ab' like any ('x', 'a%'), 'ab' like all ('a%', '%c'), 'ab' not like all ('x', 'y'), 'ab' not like some ('ab', 'y'), 'ab' ilike any ('A_');
--> struct<likeany(ab):boolean,likeall(ab):boolean,notlikeall(ab):boolean,notlikeany(ab):boolean,likeany(lower(ab)):boolean>
--> |true|false|true|true|true|

select 'ab' like any ('x', lower('A%')), 'a%' like 'a#%' escape '#', 'a' regexp 'a', 'a' not rlike 'b', 'a' not ilike 'A';
--> struct<(ab LIKE x OR ab LIKE lower(A%)):boolean,a% LIKE a#% ESCAPE '#':boolean,RLIKE(a, a):boolean,(NOT RLIKE(a, b)):boolean,(NOT ilike(a, A)):boolean>
--> |true|true|true|true|false|

select 'a' like 'a' escape '##';
--> error INVALID_ESC

select case 2 when 1 then 'a' when 2 then 'b' else 'c' end, case when false then 1 end, case 'a' when 'a' then 1 end;
--> struct<CASE WHEN (2 = 1) THEN a WHEN (2 = 2) THEN b ELSE c END:string,CASE WHEN false THEN 1 END:int,CASE WHEN (a = a) THEN 1 END:int>
--> |b  |NULL|1  |

select (1, 'a'), (1 as a, 2 as b), struct(1 as a, 2), '1'::int + 1, -1::string, try_cast('x' as int), cast(array(array(1)) as array<array<string>>);
--> struct<named_struct(col1, 1, col2, a):struct<col1:int,col2:string>,named_struct(a, 1 AS a, b, 2 AS b):struct<a:int,b:int>,struct(1 AS a, 2):struct<a:int,col2:int>,(CAST(1 AS INT) + 1):int,CAST(-1 AS STRING):string,TRY_CAST(x AS INT):int,array(array(1)):array<array<string>>>
--> |{1, a}|{1, 2}|{1, 2}|2  |-1 |NULL|[[1]]|

select trim(both 'a' from 'aba'), trim(leading from ' a '), trim(trailing 'b' from 'ab'), trim('a' from 'ab');
--> struct<TRIM(BOTH a FROM aba):string,ltrim( a ):string,TRIM(TRAILING b FROM ab):string,TRIM(BOTH a FROM ab):string>
--> |b  |a  |a  |b  |

select substr('abc' from 2), substring('abc' from 1 for 2), position('a' in 'ba'), position('a', 'ba'), overlay('abc' placing 'xy' from 2 for 1);
--> struct<substring(abc, 2, 2147483647):string,substring(abc, 1, 2):string,locate(a, ba, 1):int,position(a, ba, 1):int,overlay(abc, xy, 2, 1):string>
--> |bc |ab |2  |2  |axyc|

select extract(year from date'2020-01-01'), timestampadd(day, 1, timestamp'2020-01-01'), datediff(MONTH, date'2020-01-01', date'2020-03-01'), datediff(date'2020-01-02', date'2020-01-01');
--> struct<extract(year FROM DATE '2020-01-01'):int,timestampadd(day, 1, TIMESTAMP '2020-01-01 00:00:00'):timestamp,timestampdiff(MONTH, DATE '2020-01-01', DATE '2020-03-01'):bigint,datediff(DATE '2020-01-02', DATE '2020-01-01'):int>
--> |2020|2020-01-02 00:00:00|2  |1  |

select timestampadd('day', 1, date'2020-01-01');
--> error INVALID_PARAMETER_VALUE

select transform(array(1), x -> x + 1) a, zip_with(array(1), array(2), (x, y) -> x * y) b, exists(array(1), x -> x = 1) c, exists (select 1) d, not exists ((select 1)) e;
--> struct<a:array<int>,b:array<int>,c:boolean,d:boolean,e:boolean>
--> |[2]|[2]|true|true|false|

select ((select 1) + 1) a, 1 in ((select 1) union (select 2)) b, 1 in ((select 1), 2) c, (1, 2) in (select 1, 2) d, (((select 3))) e;
--> struct<a:int,b:boolean,c:boolean,d:boolean,e:int>
--> |2  |true|true|true|3  |

select mask('Ab', lowerChar => 'z');
--> struct<mask(Ab, X, z, n, NULL):string>
--> |Xz |

select mask(lowerChar => 'z', 'Ab');
--> error UNEXPECTED_POSITIONAL_ARGUMENT

select first(x ignore nulls), last(x) respect nulls, sum(x) filter (where x > 1), percentile_cont(0.5) within group (order by x desc) from values (null), (1), (2) t(x);
--> struct<first(x):int,last(x):int,sum(x) FILTER (WHERE (x > 1)):bigint,percentile_cont(0.5) WITHIN GROUP (ORDER BY x DESC):double>
--> |1  |2  |2  |1.5|

select 1 +;
--> error PARSE_SYNTAX_ERROR

select (1;
--> error PARSE_SYNTAX_ERROR

select (1 a);
--> error PARSE_SYNTAX_ERROR

select 1 = any (select 1);
--> error PARSE_SYNTAX_ERROR
