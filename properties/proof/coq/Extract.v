(* Writes the functions that the theorems speak of as OCaml, with Zarith's integers. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Hull Require Import Choices.

Extraction "extracted.ml" hull traced_hull printed engine.
