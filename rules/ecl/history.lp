% The association reference sets of each profile of ECL's history supplement.

ecl_history_min("SCTID:900000000000527005").  % SAME AS

ecl_history_mod(Refset) :- ecl_history_min(Refset).
ecl_history_mod("SCTID:900000000000526001").  % REPLACED BY
ecl_history_mod("SCTID:900000000000528000").  % WAS A
ecl_history_mod("SCTID:1186924009").  % PARTIALLY EQUIVALENT TO

% All under "historical association". They are also listed, since a fragment may lack that hierarchy.
ecl_history_max(Refset) :- is_a(Refset, "SCTID:900000000000522004").
ecl_history_max(Refset) :- ecl_history_max(Parent), is_a(Refset, Parent).
ecl_history_max(Refset) :- ecl_history_mod(Refset).
ecl_history_max("SCTID:900000000000523009").  % POSSIBLY EQUIVALENT TO
ecl_history_max("SCTID:900000000000524003").  % MOVED TO
ecl_history_max("SCTID:900000000000525002").  % MOVED FROM
ecl_history_max("SCTID:900000000000529008").  % SIMILAR TO
ecl_history_max("SCTID:900000000000530003").  % ALTERNATIVE
ecl_history_max("SCTID:900000000000531004").  % REFERS TO
ecl_history_max("SCTID:1186921001").  % POSSIBLY REPLACED BY
