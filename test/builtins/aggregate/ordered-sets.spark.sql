CREATE OR REPLACE TEMPORARY VIEW st AS SELECT * FROM VALUES ('Ann', 'ops', 4100, 2.5), ('Bo', 'ops', 4100, 3.5), ('Cy', 'ops', 5200, null), ('Di', 'dev', 7000, 1.25), ('Ed', 'dev', 6400, 9.0), ('Flo', 'dev', 9100, 4.0), ('Gus', 'hr', 3000, 0.5), ('Hal', 'hr', null, 0.75) AS st(who, dept, pay, bonus);
--> ok

-- The flag of mode is a constant boolean, and is not coerced.
select dept, mode(pay, true), mode() within group (order by pay), mode() within group (order by pay desc) from st group by dept;
--> struct<dept:string,mode() WITHIN GROUP (ORDER BY pay DESC):int,mode() WITHIN GROUP (ORDER BY pay DESC):int,mode() WITHIN GROUP (ORDER BY pay):int>
--> |ops|4100|4100|4100|
--> |dev|6400|6400|9100|
--> |hr |3000|3000|3000|

select mode(pay, 'true') from st;
--> error UNEXPECTED_INPUT_TYPE

select mode(pay, pay > 1) from st;
--> error NON_FOLDABLE_ARGUMENT

select mode(pay, null) from st;
--> error DATATYPE_MISMATCH

select mode(distinct pay) from st where dept = 'hr';
--> error INVALID_WITHIN_GROUP_EXPRESSION

select mode(map(1, 2), true) from st;
--> struct<mode() WITHIN GROUP (ORDER BY map(1, 2) DESC):map<int,int>>
--> |{1 -> 2}|

-- With DISTINCT, listagg is ordered by its text or by the exact value behind it.
select listagg(distinct pay, ',') within group (order by pay desc) from st;
--> struct<listagg(DISTINCT pay, ,) WITHIN GROUP (ORDER BY pay DESC NULLS LAST):string>
--> |9100,7000,6400,5200,4100,3000|

select listagg(distinct dept) within group (order by dept, dept) from st;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select listagg(distinct double(bonus), ',') within group (order by double(bonus)) from st;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select listagg(distinct timestamp_seconds(pay), ',') within group (order by timestamp_seconds(pay)) from st;
--> error INVALID_WITHIN_GROUP_EXPRESSION

-- These take a whole partition, counted in rows.
select who, percentile_disc(0.25) within group (order by pay) over (partition by dept rows between unbounded preceding and unbounded following) from st;
--> struct<who:string,percentile_disc(0.25) WITHIN GROUP (ORDER BY pay) OVER (PARTITION BY dept ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):double>
--> |Di |6400.0|
--> |Ed |6400.0|
--> |Flo|6400.0|
--> |Gus|3000.0|
--> |Hal|3000.0|
--> |Ann|4100.0|
--> |Bo |4100.0|
--> |Cy |4100.0|

select who, percentile_disc(0.25) within group (order by pay) over (partition by dept range between unbounded preceding and unbounded following) from st;
--> error INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC

-- The sum behind an average may overflow.
select avg(x) from values (98765432109876543210987654321098765432BD), (98765432109876543210987654321098765432BD) t(x);
--> error ARITHMETIC_OVERFLOW

select try_sum(x), try_avg(x) from values (98765432109876543210987654321098765432BD), (98765432109876543210987654321098765432BD) t(x);
--> struct<try_sum(x):decimal(38,0),try_avg(x):decimal(38,4)>
--> |NULL|NULL|

-- An ordered string_agg is named listagg.
select listagg(who) within group (order by who desc), listagg(who, '|') within group (order by pay desc nulls first, who), string_agg(who) within group (order by bonus) from st;
--> struct<listagg(who, NULL) WITHIN GROUP (ORDER BY who DESC NULLS LAST):string,listagg(who, |) WITHIN GROUP (ORDER BY pay DESC NULLS FIRST, who ASC NULLS FIRST):string,listagg(who, NULL) WITHIN GROUP (ORDER BY bonus ASC NULLS FIRST):string>
--> |HalGusFloEdDiCyBoAnn|Hal|Flo|Di|Ed|Cy|Ann|Bo|Gus|CyGusHalDiAnnBoFloEd|

-- A setting brings back the older percentile_disc.
select percentile_disc(0.7) within group (order by id), percentile_disc(0.7) within group (order by id desc), percentile_disc(0.3) within group (order by id) from range(5);
--> struct<percentile_disc(0.7) WITHIN GROUP (ORDER BY id):double,percentile_disc(0.7) WITHIN GROUP (ORDER BY id DESC):double,percentile_disc(0.3) WITHIN GROUP (ORDER BY id):double>
--> |3.0|1.0|1.0|

set spark.sql.legacy.percentileDiscCalculation = true;
--> struct<key:string,value:string>
--> |spark.sql.legacy.percentileDiscCalculation|true|

select percentile_disc(0.7) within group (order by id), percentile_disc(0.7) within group (order by id desc), percentile_disc(0.9) within group (order by id) from range(5);
--> struct<percentile_disc(0.7) WITHIN GROUP (ORDER BY id):double,percentile_disc(0.7) WITHIN GROUP (ORDER BY id DESC):double,percentile_disc(0.9) WITHIN GROUP (ORDER BY id):double>
--> |2.0|2.0|3.0|
