create temp view t as select * from values
  (1, 1, 1.50, 2.5F, 'a', date'2020-01-01', interval 1 month, interval 1 second, true, array(1)),
  (1, 2, 2.25, 1F, 'é', date'2020-01-04', interval 2 month, interval 2 second, false, array(2, 1)),
  (1, 7, -0.33, 4F, '', date'2020-03-01', interval 8 month, interval 9 second, true, array(null)),
  (2, 2, null, null, null, null, null, null, null, null) t(g, i, m, f, s, d, ym, dt, b, a);
--> ok

select g, max(i), min(m), max(f), max(s), min(s), max(d), min(ym), max(b), max(a), min(a), max(null) from t group by g;
--> struct<g:int,max(i):int,min(m):decimal(3,2),max(f):float,max(s):string,min(s):string,max(d):date,min(ym):interval month,max(b):boolean,max(a):array<int>,min(a):array<int>,max(NULL):void>
--> |1  |7  |-0.33|4.0 |é   |    |2020-03-01|INTERVAL '1' MONTH|true|[2, 1]|[NULL]|NULL|
--> |2  |2  |NULL |NULL|NULL|NULL|NULL      |NULL              |NULL|NULL  |NULL  |NULL|

select max(x), min(x) from values (1), (double('NaN')), (double('-Infinity')), (null) t(x);
--> struct<max(x):double,min(x):double>
--> |NaN|-Infinity|

select max(x), min(x) from values (5), (9223372036854775807), (-9007199254740993) t(x);
--> struct<max(x):bigint,min(x):bigint>
--> |9223372036854775807|-9007199254740993|

select max(x), min(x) from values ('😀'), ('ｚ'), ('z') t(x);
--> struct<max(x):string,min(x):string>
--> |😀 |z  |

select max(map(1, 2));
--> error DATATYPE_MISMATCH

select max_by(s, i), min_by(s, m), max_by(s, m, 2), min_by(i, d, 5), max_by(s, null), max_by(s, null, 2) from t;
--> struct<max_by(s, i):string,min_by(s, m):string,max_by(s, m, 2):array<string>,min_by(i, d, 5):array<int>,max_by(s, NULL):string,max_by(s, NULL, 2):array<string>>
--> |   |   |[é, a]|[1, 2, 7]|NULL|NULL|

select max_by(x, y), min_by(x, y) from values ('a', 1), ('b', 1) t(x, y);
--> struct<max_by(x, y):string,min_by(x, y):string>
--> |b  |b  |

select max_by(s, i, 0) from t;
--> error DATATYPE_MISMATCH

select first(s), last(s), last(s, true), last_value(s) ignore nulls, last(s) respect nulls, any_value(s), first_value(m) from t;
--> struct<first(s):string,last(s):string,last(s):string,last(s):string,last(s):string,any_value(s):string,first_value(m):decimal(3,2)>
--> |a  |NULL|   |   |NULL|a  |1.50|

select first(i, b) from t;
--> error *

select any(b), some(b), every(b), bool_and('true'), bool_or(null), bit_and(i), bit_or(i), bit_xor(i), bit_xor(distinct i) from t;
--> struct<any(b):boolean,some(b):boolean,every(b):boolean,bool_and(true):boolean,bool_or(NULL):boolean,bit_and(i):int,bit_or(i):int,bit_xor(i):int,bit_xor(DISTINCT i):int>
--> |true|true|false|true|NULL|0  |7  |6  |4  |

select bit_and(x), bit_or(x), bit_xor(x) from values (-1), (9223372036854775806) t(x);
--> struct<bit_and(x):bigint,bit_or(x):bigint,bit_xor(x):bigint>
--> |9223372036854775806|-1 |-9223372036854775807|

select bit_and(m) from t;
--> error DATATYPE_MISMATCH

select bool_and(i) from t;
--> error DATATYPE_MISMATCH

select mode(i), mode(s, true), mode() within group (order by s), mode() within group (order by d desc), mode(null) from t;
--> struct<mode(i):int,mode() WITHIN GROUP (ORDER BY s DESC):string,mode() WITHIN GROUP (ORDER BY s DESC):string,mode() WITHIN GROUP (ORDER BY d):date,mode(NULL):void>
--> |2  |   |   |2020-03-01|NULL|

select mode() from t;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select mode(i) within group (order by s) from t;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select mode(i, b) from t;
--> error NON_FOLDABLE_ARGUMENT
