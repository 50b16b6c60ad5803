create table stock (amount tinyint, day date) using parquet;
--> ok

insert into stock values ('7', '2024-02-29');
--> error INCOMPATIBLE_DATA_FOR_TABLE

insert into stock values (300, null);
--> error CAST_OVERFLOW_IN_TABLE_INSERT

-- The legacy policy makes any cast that CAST makes without ANSI mode.
set spark.sql.storeAssignmentPolicy = legacy;
--> struct<key:string,value:string>
--> |spark.sql.storeAssignmentPolicy|legacy|

insert into stock values ('7', '2024-02-29'), ('many', 'soon');
--> ok

insert into stock values (300, null);
--> ok

insert into stock values (array(1), null);
--> error DATATYPE_MISMATCH

select * from stock;
--> struct<amount:tinyint,day:date>
--> |7   |2024-02-29|
--> |NULL|NULL      |
--> |44  |NULL      |

drop table stock;
--> ok
