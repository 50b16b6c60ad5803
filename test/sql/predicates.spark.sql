select 1 is null, 1 is not null, true is true, null is not true, null is false, null is unknown, true is not unknown, 1 is distinct from 2, 1 is not distinct from null;
--> struct<(1 IS NULL):boolean,(1 IS NOT NULL):boolean,(true <=> true):boolean,(NOT (NULL <=> true)):boolean,(NULL <=> false):boolean,(NULL IS NULL):boolean,(true IS NOT UNKNOWN):boolean,(NOT (1 <=> 2)):boolean,(1 <=> NULL):boolean>
--> |false|true|true|true|false|true|true|true|false|

select 1 is unknown;
--> error DATATYPE_MISMATCH

select 1 between 0 and 2, 1 not between 0 and 2 and true, 1 in (1, 2), 1 not in (2, null), (1, 2) in ((1, 2), (3, 4)), 1 ! in (2), 1 is ! null;
--> error SYNTAX_DISCONTINUED

select 'a' like any ();
--> error INVALID_SQL_SYNTAX

select x like any (x, 'b'), x not like all (x, 'b') from (select 'a' x);
--> struct<(x LIKE x OR x LIKE b):boolean,((NOT x LIKE x) AND (NOT x LIKE b)):boolean>
--> |true|false|

select identifier(upper('a')) from (select 1 a);
--> struct<A:int>
--> |1  |

select * from values (named_struct('a', 1, 'b', 2));
--> struct<col1:struct<a:int,b:int>>
--> |{1, 2}|
