create temp view n as select * from values
  (1, named_struct('x',1,'y',named_struct('p','u','q',2)), array(1,2), map('a',1), array(named_struct('f',1,'g','h'))),
  (2, null, array(), map(), null)
as n(id,st,arr,mp,sts);
--> ok

-- range.
select * from range(3, 0, -1);
--> struct<id:bigint>
--> |3  |
--> |2  |
--> |1  |

select * from range();
--> error WRONG_NUM_ARGS

select * from range(1, 2, 3, 4, 5);
--> error WRONG_NUM_ARGS

select * from range(null);
--> error UNEXPECTED_INPUT_TYPE

select * from range(1, null);
--> error UNEXPECTED_INPUT_TYPE

select * from range('2');
--> struct<id:bigint>
--> |0  |
--> |1  |

select * from range('a');
--> error CAST_INVALID_INPUT

select * from range(0, 5, 0);
--> error FAILED_FUNCTION_CALL

select * from RaNgE(1 + 1) t(x);
--> struct<x:bigint>
--> |0  |
--> |1  |

select range.id from range(1);
--> error UNRESOLVED_COLUMN

select * from nope(1);
--> error UNRESOLVABLE_TABLE_VALUED_FUNCTION

select * from upper('a');
--> error NOT_A_TABLE_FUNCTION

-- Generators in FROM.
select * from explode(null);
--> error DATATYPE_MISMATCH

select * from explode(1);
--> error DATATYPE_MISMATCH

select * from explode();
--> error REQUIRED_PARAMETER_NOT_FOUND

select * from explode(array(1), array(2));
--> error WRONG_NUM_ARGS

select * from explode(array());
--> struct<col:void>

select * from explode(map(1, 2)) t(a);
--> error NUM_TABLE_VALUE_ALIASES_MISMATCH

select * from explode(collection => array(1));
--> struct<col:int>
--> |1  |

select * from explode(explode(array(array(1))));
--> error UNSUPPORTED_GENERATOR

select * from explode(array(count(1)));
--> error UNSUPPORTED_EXPR_FOR_OPERATOR

select * from posexplode_outer(cast(null as map<int,int>));
--> struct<pos:int,key:int,value:int>
--> |NULL|NULL|NULL|

select * from stack(2, 1, 2, 3);
--> struct<col0:int,col1:int>
--> |1  |2   |
--> |3  |NULL|

select * from stack(2, 1, 'a', 2.5, 'b');
--> error DATATYPE_MISMATCH

select * from stack(0, 1);
--> error DATATYPE_MISMATCH

select * from stack(1);
--> error WRONG_NUM_ARGS

select * from json_tuple('{"a":1}', 'a', 'b');
--> struct<c0:string,c1:string>
--> |1  |NULL|

select * from json_tuple('{"a":1}', 1);
--> error DATATYPE_MISMATCH

-- Generators in a select list.
select explode(arr), explode(array(7, 8)) from n;
--> struct<col:int,col:int>
--> |1  |7  |
--> |1  |8  |
--> |2  |7  |
--> |2  |8  |

select explode(arr) + 1 from n;
--> error UNSUPPORTED_GENERATOR

select explode(arr) as (a, b) from n;
--> error UDTF_ALIAS_NUMBER_MISMATCH

select explode(mp) as a from n;
--> error UDTF_ALIAS_NUMBER_MISMATCH

select explode(explode(array(arr))) from n;
--> error UNSUPPORTED_GENERATOR

select explode(collect_list(id)) from n;
--> struct<col:int>
--> |1  |
--> |2  |

select explode(array(1, 2)), count(*) from n;
--> struct<col:int,count(1):bigint>
--> |1  |2  |
--> |2  |2  |

select explode(arr), count(*) from n;
--> error MISSING_GROUP_BY

select id from n where explode(arr) = 1;
--> error UNSUPPORTED_GENERATOR

select id from n order by explode(arr);
--> error UNSUPPORTED_GENERATOR

select distinct explode(array(1, 1));
--> struct<col:int>
--> |1  |

-- LATERAL VIEW.
select id, e from n lateral view explode(arr) t as e lateral view outer explode(array()) u as f;
--> struct<id:int,e:int>
--> |1  |1  |
--> |1  |2  |

select id, t.* from n lateral view outer inline(sts) t;
--> struct<id:int,f:int,g:string>
--> |1  |1   |h   |
--> |2  |NULL|NULL|

select id, t.col from n lateral view explode(arr) t;
--> struct<id:int,col:int>
--> |1  |1  |
--> |1  |2  |

select * from n lateral view explode(arr) t as a, b;
--> error UDTF_ALIAS_NUMBER_MISMATCH

select * from n lateral view upper('a') t;
--> error UNSUPPORTED_GENERATOR

select id from n lateral view explode(arr) t as id;
--> error AMBIGUOUS_REFERENCE

select id, col from n lateral view explode(arr) as col;
--> struct<id:int,col:int>
--> |1  |1  |
--> |1  |2  |

-- Arguments by name.
select * from posexplode(COLLECTION => array(7));
--> struct<pos:int,col:int>
--> |0  |7  |

select * from explode(items => array(7));
--> error UNRECOGNIZED_PARAMETER_NAME

select * from explode(array(7), collection => array(8));
--> error DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT
