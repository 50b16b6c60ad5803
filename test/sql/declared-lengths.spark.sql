create table codes (id int, wide char(4), narrow char(2), note varchar(3)) using parquet;
--> ok

-- CHAR is padded, and spaces beyond either length are cut. A character outside the BMP counts once.
insert into codes values (1, 'x', 'x', 'x'), (2, 'ab    ', '😀', 'ab    '), (3, '12', null, '123');
--> ok

select id, concat(wide, '.'), length(narrow), concat(note, '.') from codes;
--> struct<id:int,concat(wide, .):string,length(narrow):int,concat(note, .):string>
--> |1  |x   .|2   |x.  |
--> |2  |ab  .|2   |ab .|
--> |3  |12  .|NULL|123.|

insert into codes values (4, 'abcde', '', '');
--> error EXCEED_LIMIT_LENGTH

insert into codes values (4, '', '', 1234);
--> error EXCEED_LIMIT_LENGTH

-- A comparison pads CHAR columns and constants to one length.
select id, wide = 'x', 'x' < wide, wide = 'x      ', wide = narrow, wide in ('ab', '12') from codes;
--> struct<id:int,(wide = x):boolean,(x < wide):boolean,(wide = x      ):boolean,(wide = narrow):boolean,(wide IN (ab, 12)):boolean>
--> |1  |true |false|true |true |false|
--> |2  |false|false|false|false|true |
--> |3  |false|false|false|NULL |true |

select id from codes o where exists (select 1 from codes i where i.narrow = o.wide);
--> struct<id:int>
--> |1  |

select * from (select wide as renamed from codes) where renamed = 'x';
--> struct<renamed:string>
--> |x   |

-- Nothing else is padded.
select id, wide = note, upper(wide) = 'X', wide like 'x', wide in (narrow, 'ab'), note = 'ab' from codes;
--> struct<id:int,(wide = note):boolean,(upper(wide) = X):boolean,wide LIKE x:boolean,(wide IN (narrow, ab)):boolean,(note = ab):boolean>
--> |1  |false|false|false|false|false|
--> |2  |false|false|false|false|false|
--> |3  |false|false|false|NULL |false|

-- A table remembers the declaration, and a query does not show it.
create table copied using parquet as select wide, note from codes;
--> ok

describe copied;
--> struct<col_name:string,data_type:string,comment:string>
--> |wide|char(4)   |NULL|
--> |note|varchar(3)|NULL|

describe query select wide, note from codes;
--> struct<col_name:string,data_type:string,comment:string>
--> |wide|string|NULL|
--> |note|string|NULL|

drop table copied;
--> ok

drop table codes;
--> ok
