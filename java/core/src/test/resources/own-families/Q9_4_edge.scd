oscd-compact 1
dimension 9
members 4
rotate 9
note oscd search -n 9 -s 4 --kind edge-disjoint --engine paper --fix none --pairs 0 --schedule staged --solver cadical --seed 0 --threads 1
member 1
orbits 12
5bgdef
4behfc
6i
2bfdgh
4hgd
2h
2chf
10hgi
2gbe
2d
2ceg
2i
singles 18
0dcaghiefb
1igdefbc
1ahefgcd
2bifghde
12dbhiafg
16eciabgh
32fdabchi
9ebh
2h
53gebcdia
18fci
4i
51e
55hfcdeab
36gda
1g
7a
102f
member 2
orbits 12
3chgie
2fhibg
6gcf
2fih
2e
2dbifh
4fhg
14ihe
4h
2bgi
10g
32c
singles 18
0cfbdaighe
1dibhgef
1eacihfg
6gcebahi
8hdfcbia
16iegdcab
32afhedbc
9fci
4i
51bgifecd
18gda
1g
7a
102chagfde
36heb
2h
14b
21f
member 3
orbits 12
3ehcgd
4fgh
2ehbic
4ibh
2g
2cbfhg
12f
6ehi
2egd
4heg
4h
12b
singles 18
0egdifbcah
1ciebghf
1dafchig
2ebgdiah
4fcheabi
24heagcdb
32ifbhdec
9hbe
2e
14h
39agciefd
18icf
4f
28i
78bhdafge
36adg
8g
56a
member 4
orbits 12
5debgi
2egh
2higfc
8hidgc
2dfi
2gfi
4ibh
10dhi
10b
8i
22i
8d
singles 18
0bcediahgf
1bdchigf
3dfeabih
4egfbcai
8fhgcdba
16gihdecb
32haiefdc
9icf
4f
28i
23ibafged
18adg
8g
56a
46acbghfe
36beh
16h
112b
end
