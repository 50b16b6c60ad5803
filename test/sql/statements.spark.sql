drop database if exists statements cascade;
--> ok

create database statements;
--> ok

create database statements;
--> error SCHEMA_ALREADY_EXISTS

use nowhere;
--> error SCHEMA_NOT_FOUND

use statements;
--> ok

create table t (a int not null comment 'first', p string, b string default 'z') using parquet partitioned by (p);
--> ok

create table t (a int) using parquet;
--> error TABLE_OR_VIEW_ALREADY_EXISTS

create table if not exists t (other int) using parquet;
--> ok

show columns in t;
--> struct<col_name:string>
--> |a  |
--> |b  |
--> |p  |

describe t a;
--> struct<info_name:string,info_value:string>
--> |col_name |a    |
--> |data_type|int  |
--> |comment  |first|

describe query select 1 a, array('x') b;
--> struct<col_name:string,data_type:string,comment:string>
--> |a  |int          |NULL|
--> |b  |array<string>|NULL|

insert into t values (1, 'x', 'p1'), (2.9, 3, null);
--> error INVALID_INLINE_TABLE

insert into t (p, a) values ('p2', 3);
--> ok

insert into table t partition (p = 'p2') values (4, default);
--> ok

insert into t by name select 'p1' p, 5 a;
--> ok

with s as (select 6) insert into t partition (p) select *, 'y', 'p3' from s;
--> ok

select * from t;
--> struct<a:int,b:string,p:string>
--> |6  |y  |p3 |
--> |5  |z  |p1 |
--> |4  |z  |p2 |
--> |3  |z  |p2 |

show partitions t;
--> struct<partition:string>
--> |p=p1|
--> |p=p2|
--> |p=p3|

insert into t values (1);
--> error INSERT_COLUMN_ARITY_MISMATCH

insert into t (a, a) values (1, 2);
--> error COLUMN_ALREADY_EXISTS

insert into t (nope) values (1);
--> error UNRESOLVED_COLUMN

insert into t by name select 1 nope;
--> error INCOMPATIBLE_DATA_FOR_TABLE

insert into t partition (a = 1) values ('x', 'y');
--> error PARTITIONS_NOT_FOUND

insert into t values ('1', 'x', 'y');
--> error INCOMPATIBLE_DATA_FOR_TABLE

create temp view total as select sum(a) s from t;
--> ok

insert overwrite t partition (p = 'p2') values (100, 'w');
--> ok

truncate table t partition (p = 'p1');
--> ok

select * from total;
--> struct<s:bigint>
--> |106|

create table copy using parquet partitioned by (b) as select concat(b) b, a from t;
--> ok

describe copy;
--> struct<col_name:string,data_type:string,comment:string>
--> |a                      |int      |first  |
--> |b                      |string   |NULL   |
--> |# Partition Information|         |       |
--> |# col_name             |data_type|comment|
--> |b                      |string   |NULL   |

create table empty like copy;
--> ok

alter table empty rename to renamed;
--> ok

select * from renamed;
--> struct<a:int,b:string>

insert overwrite table renamed select * from copy where a < 10;
--> ok

insert overwrite table renamed select * from statements.copy where a > 10;
--> ok

select * from spark_catalog.statements.renamed;
--> struct<a:int,b:string>
--> |100|w  |

create table u (a int, A int) using parquet;
--> error COLUMN_ALREADY_EXISTS

create table u (a int) using parquet partitioned by (z);
--> error COLUMN_NOT_DEFINED_IN_TABLE

create table u (a int) using parquet partitioned by (a);
--> error ALL_PARTITION_COLUMNS_NOT_ALLOWED

create table u (a int default 'x') using parquet;
--> error INVALID_DEFAULT_VALUE

create table u using parquet;
--> error UNABLE_TO_INFER_SCHEMA

create table u (a int) using parquet comment 'a' comment 'b';
--> error DUPLICATE_CLAUSES

create table nowhere.u (a int) using parquet;
--> error SCHEMA_NOT_FOUND

create temp view total as select 1;
--> error TEMP_TABLE_OR_VIEW_ALREADY_EXISTS

create temp view v(a, b) as select 1;
--> error CREATE_VIEW_COLUMN_ARITY_MISMATCH

create temp view v as select 1 a, 2 a;
--> error COLUMN_ALREADY_EXISTS

create temp view a.v as select 1;
--> error INVALID_TEMP_OBJ_QUALIFIER

create temp view base as select 1 n;
--> ok

create temp view above(m comment 'doubled') as select n * 2 from base;
--> ok

create or replace temp view base as select 5 n;
--> ok

select * from above;
--> struct<m:int>
--> |10 |

create or replace temp view base as select m n from above;
--> error RECURSIVE_VIEW

select * from above;
--> struct<m:int>
--> |10 |

create view lasting as select * from base;
--> error INVALID_TEMP_OBJ_REFERENCE

create view lasting comment 'kept' as select a from copy;
--> ok

create or replace view copy as select 1;
--> error EXPECT_VIEW_NOT_TABLE

insert into lasting values (1);
--> error EXPECT_TABLE_NOT_VIEW

drop view copy;
--> error WRONG_COMMAND_FOR_OBJECT_TYPE

show tables;
--> struct<namespace:string,tableName:string,isTemporary:boolean>
--> |statements|copy   |false|
--> |statements|lasting|false|
--> |statements|renamed|false|
--> |statements|t      |false|
--> |          |above  |true |
--> |          |base   |true |
--> |          |total  |true |

show views like 'b*|LAST*';
--> struct<namespace:string,viewName:string,isTemporary:boolean>
--> |statements|lasting|false|
--> |          |base   |true |

show databases like 'state*';
--> struct<namespace:string>
--> |statements|

show functions like 'regexp_ex*';
--> struct<function:string>
--> |regexp_extract    |
--> |regexp_extract_all|

cache table counted as select count(*) n from copy;
--> ok

insert into copy values (1, 'q');
--> ok

select * from counted;
--> struct<n:bigint>
--> |3  |

uncache table counted;
--> ok

uncache table nope;
--> error TABLE_OR_VIEW_NOT_FOUND

analyze table copy compute statistics;
--> ok

use default;
--> ok

select * from statements.lasting;
--> struct<a:int>
--> |100|
--> |6  |
--> |1  |

select * from lasting;
--> error TABLE_OR_VIEW_NOT_FOUND

drop view base;
--> ok

select * from above;
--> error TABLE_OR_VIEW_NOT_FOUND

drop table nope;
--> error TABLE_OR_VIEW_NOT_FOUND

drop table if exists nope;
--> ok

drop database statements;
--> error SCHEMA_NOT_EMPTY

drop database statements cascade;
--> ok

set my.key = two words ;
--> struct<key:string,value:string>
--> |my.key|two words|

set my.key;
--> struct<key:string,value:string>
--> |my.key|two words|

reset my.key;
--> ok

set my.key;
--> struct<key:string,value:string>
--> |my.key|<undefined>|

set two words;
--> error INVALID_SET_SYNTAX

set time zone interval '-2:30' hour to minute;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|-02:30|

set time zone 'Asia/Tokyo';
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|Asia/Tokyo|

select cast(timestamp'2020-01-01 00:00Z' as string) r;
--> error INVALID_TYPED_LITERAL
