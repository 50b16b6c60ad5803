select u, transform(array('PROTOCOL', 'AUTHORITY', 'USERINFO', 'HOST', 'PATH', 'QUERY', 'FILE', 'REF', 'host'), p -> try_parse_url(u, p)) parts
from values (null), (''), ('HTTP://u:p@Example.com:80/a/../b%20c?x=1&y#top'), ('http://h?'), ('http://a_b/c'), ('http://[::1]:1/'), ('http://1.2.3.4'), ('http://1.2.3.400'), ('http://a.1b/'), ('//h:x/a'), ('file:///a'), ('mailto:a@b#c'), ('a/b?c'), ('http://h/é?[]'), ('http://h/['), ('http://'), ('http:'), (':a'), ('1a:b'), ('a b'), ('a%2'), ('a#b#c'), ('http://h?a=|') t(u);
--> struct<u:string,parts:array<string>>
--> |NULL                                          |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |                                              |[NULL, NULL, NULL, NULL, , NULL, , NULL, NULL]                                                |
--> |HTTP://u:p@Example.com:80/a/../b%20c?x=1&y#top|[HTTP, u:p@Example.com:80, u:p, Example.com, /a/../b%20c, x=1&y, /a/../b%20c?x=1&y, top, NULL]|
--> |http://h?                                     |[http, h, NULL, h, , , ?, NULL, NULL]                                                         |
--> |http://a_b/c                                  |[http, a_b, NULL, NULL, /c, NULL, /c, NULL, NULL]                                             |
--> |http://[::1]:1/                               |[http, [::1]:1, NULL, [::1], /, NULL, /, NULL, NULL]                                          |
--> |http://1.2.3.4                                |[http, 1.2.3.4, NULL, 1.2.3.4, , NULL, , NULL, NULL]                                          |
--> |http://1.2.3.400                              |[http, 1.2.3.400, NULL, NULL, , NULL, , NULL, NULL]                                           |
--> |http://a.1b/                                  |[http, a.1b, NULL, NULL, /, NULL, /, NULL, NULL]                                              |
--> |//h:x/a                                       |[NULL, h:x, NULL, NULL, /a, NULL, /a, NULL, NULL]                                             |
--> |file:///a                                     |[file, NULL, NULL, NULL, /a, NULL, /a, NULL, NULL]                                            |
--> |mailto:a@b#c                                  |[mailto, NULL, NULL, NULL, NULL, NULL, NULL, c, NULL]                                         |
--> |a/b?c                                         |[NULL, NULL, NULL, NULL, a/b, c, a/b?c, NULL, NULL]                                           |
--> |http://h/é?[]                                 |[http, h, NULL, h, /é, [], /é?[], NULL, NULL]                                                 |
--> |http://h/[                                    |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |http://                                       |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |http:                                         |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |:a                                            |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |1a:b                                          |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |a b                                           |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |a%2                                           |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |a#b#c                                         |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |
--> |http://h?a=|                                  |[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]                                        |

select k, parse_url('http://h?ab=1&b=2&c=&b=3', 'QUERY', k), parse_url('http://h?b=1', 'HOST', k) from values ('b'), ('c'), ('d'), ('.b'), (null) t(k);
--> struct<k:string,parse_url(http://h?ab=1&b=2&c=&b=3, QUERY, k):string,parse_url(http://h?b=1, HOST, k):string>
--> |b   |2   |NULL|
--> |c   |    |NULL|
--> |d   |NULL|NULL|
--> |.b  |1   |NULL|
--> |NULL|NULL|NULL|

select parse_url('a b', 'HOST');
--> error INVALID_URL

select s, url_encode(s), try_url_decode(s), url_decode(url_encode(s)) from values (null), (''), ('a b+c*~-_.!'), ('é😀'), ('%C3%a9+%ff'), ('%'), ('%2'), ('%zz') t(s);
--> struct<s:string,url_encode(s):string,try_url_decode(s):string,url_decode(url_encode(s)):string>
--> |NULL       |NULL              |NULL       |NULL       |
--> |           |                  |           |           |
--> |a b+c*~-_.!|a+b%2Bc*%7E-_.%21 |a b c*~-_.!|a b+c*~-_.!|
--> |é😀        |%C3%A9%F0%9F%98%80|é😀        |é😀        |
--> |%C3%a9+%ff |%25C3%25a9%2B%25ff|é �        |%C3%a9+%ff |
--> |%          |%25               |NULL       |%          |
--> |%2         |%252              |NULL       |%2         |
--> |%zz        |%25zz             |NULL       |%zz        |

select url_decode('%z');
--> error CANNOT_DECODE_URL

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select parse_url('a b', 'HOST');
--> struct<parse_url(a b, HOST):string>
--> |NULL|

select h, try_parse_url(concat('http://[', h, ']/'), 'HOST') host from values ('::'), ('1:2:3:4:5:6:7:8'), ('::ffff:1.2.3.4'), (':1'), ('1:2'), ('1::2::3'), ('12345::') t(h);
--> struct<h:string,host:string>
--> |::             |[::]             |
--> |1:2:3:4:5:6:7:8|[1:2:3:4:5:6:7:8]|
--> |::ffff:1.2.3.4 |[::ffff:1.2.3.4] |
--> |:1             |NULL             |
--> |1:2            |NULL             |
--> |1::2::3        |NULL             |
--> |12345::        |NULL             |
