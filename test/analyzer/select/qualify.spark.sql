CREATE OR REPLACE TEMPORARY VIEW st AS SELECT * FROM VALUES ('Ann', 'ops', 4100, 2.5), ('Bo', 'ops', 4100, 3.5), ('Cy', 'ops', 5200, null), ('Di', 'dev', 7000, 1.25), ('Ed', 'dev', 6400, 9.0), ('Flo', 'dev', 9100, 4.0), ('Gus', 'hr', 3000, 0.5), ('Hal', 'hr', null, 0.75) AS st(who, dept, pay, bonus);
--> ok

select who, pay from st qualify row_number() over (partition by dept order by pay desc) = 1;
--> struct<who:string,pay:int>
--> |Flo|9100|
--> |Gus|3000|
--> |Cy |5200|

select who, rank() over (order by pay) r from st qualify r <= 2 order by who;
--> struct<who:string,r:int>
--> |Gus|2  |
--> |Hal|1  |

select dept, sum(pay) s from st group by dept having s > 3000 qualify rank() over (order by s desc) = 1;
--> struct<dept:string,s:bigint>
--> |dev|22500|

select distinct dept from st qualify rank() over (order by pay desc) < 5;
--> struct<dept:string>
--> |dev|
--> |ops|

-- The input's column wins over an alias.
select who, -pay as pay from st qualify rank() over (order by pay) = 2;
--> struct<who:string,pay:int>
--> |Gus|-3000|

-- It needs a window, and takes an aggregate only by its alias.
select who from st qualify pay > 1;
--> error QUALIFY_REQUIRES_WINDOW_FUNCTION

select dept, count(*) c, rank() over (order by dept) r from st group by dept qualify c > 2;
--> struct<dept:string,c:bigint,r:int>
--> |dev|3  |1  |
--> |ops|3  |3  |

select dept, rank() over (order by dept) r from st group by dept qualify count(*) > 2;
--> error QUALIFY_AGGREGATE_NOT_ALLOWED

-- HAVING comes before the windows.
select dept, rank() over (order by dept) r from st group by dept having r = 1;
--> error UNRESOLVED_COLUMN
