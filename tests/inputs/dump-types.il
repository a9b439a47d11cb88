// dump-types.out is what --dump-types prints for this.
.method static object f(bool) {
  ldarg.0 brtrue.s a
  ldstr "" ret
  nop
a: ldc.i4.s 9 box int8
}
