// An int32 of -8 meets a native int in every instruction of two operands. The output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.method static void show(string label, native int result) {
  ldstr "{0}: {1:x}" ldarg label ldarg result conv.i8 box [mscorlib]System.Int64
  call void [mscorlib]System.Console::WriteLine(string, object, object) ret
}
.method static void 'add'(int32 narrow, native int right, native int left) noinlining {
  ldstr "add, left" ldarg narrow ldarg right add conv.i
  call void show(string, native int)
  ldstr "add, right" ldarg left ldarg narrow add conv.i
  call void show(string, native int)
  ret
}
.method static void 'sub'(int32 narrow, native int right, native int left) noinlining {
  ldstr "sub, left" ldarg narrow ldarg right sub conv.i
  call void show(string, native int)
  ldstr "sub, right" ldarg left ldarg narrow sub conv.i
  call void show(string, native int)
  ret
}
.method static void 'mul'(int32 narrow, native int right, native int left) noinlining {
  ldstr "mul, left" ldarg narrow ldarg right mul conv.i
  call void show(string, native int)
  ldstr "mul, right" ldarg left ldarg narrow mul conv.i
  call void show(string, native int)
  ret
}
.method static void 'div'(int32 narrow, native int right, native int left) noinlining {
  ldstr "div, left" ldarg narrow ldarg right div conv.i
  call void show(string, native int)
  ldstr "div, right" ldarg left ldarg narrow div conv.i
  call void show(string, native int)
  ret
}
.method static void 'add.ovf'(int32 narrow, native int right, native int left) noinlining {
  ldstr "add.ovf, left" ldarg narrow ldarg right add.ovf conv.i
  call void show(string, native int)
  ldstr "add.ovf, right" ldarg left ldarg narrow add.ovf conv.i
  call void show(string, native int)
  ret
}
.method static void 'sub.ovf'(int32 narrow, native int right, native int left) noinlining {
  ldstr "sub.ovf, left" ldarg narrow ldarg right sub.ovf conv.i
  call void show(string, native int)
  ldstr "sub.ovf, right" ldarg left ldarg narrow sub.ovf conv.i
  call void show(string, native int)
  ret
}
.method static void 'mul.ovf'(int32 narrow, native int right, native int left) noinlining {
  ldstr "mul.ovf, left" ldarg narrow ldarg right mul.ovf conv.i
  call void show(string, native int)
  ldstr "mul.ovf, right" ldarg left ldarg narrow mul.ovf conv.i
  call void show(string, native int)
  ret
}
.method static void 'add.ovf.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "add.ovf.un, left" ldarg narrow ldarg right add.ovf.un conv.i
  call void show(string, native int)
  ldstr "add.ovf.un, right" ldarg left ldarg narrow add.ovf.un conv.i
  call void show(string, native int)
  ldstr "add.ovf.un, literal left" ldc.i4 -8 ldarg right add.ovf.un conv.i
  call void show(string, native int)
  ldstr "add.ovf.un, literal right" ldarg left ldc.i4 -8 add.ovf.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'mul.ovf.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "mul.ovf.un, left" ldarg narrow ldarg right mul.ovf.un conv.i
  call void show(string, native int)
  ldstr "mul.ovf.un, right" ldarg left ldarg narrow mul.ovf.un conv.i
  call void show(string, native int)
  ldstr "mul.ovf.un, literal left" ldc.i4 -8 ldarg right mul.ovf.un conv.i
  call void show(string, native int)
  ldstr "mul.ovf.un, literal right" ldarg left ldc.i4 -8 mul.ovf.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'or'(int32 narrow, native int right, native int left) noinlining {
  ldstr "or, left" ldarg narrow ldarg right or conv.i
  call void show(string, native int)
  ldstr "or, right" ldarg left ldarg narrow or conv.i
  call void show(string, native int)
  ret
}
.method static void 'xor'(int32 narrow, native int right, native int left) noinlining {
  ldstr "xor, left" ldarg narrow ldarg right xor conv.i
  call void show(string, native int)
  ldstr "xor, right" ldarg left ldarg narrow xor conv.i
  call void show(string, native int)
  ret
}
.method static void 'and'(int32 narrow, native int right, native int left) noinlining {
  ldstr "and, left" ldarg narrow ldarg right and conv.i
  call void show(string, native int)
  ldstr "and, right" ldarg left ldarg narrow and conv.i
  call void show(string, native int)
  ret
}
.method static void 'rem'(int32 narrow, native int right, native int left) noinlining {
  ldstr "rem, left" ldarg narrow ldarg right rem conv.i
  call void show(string, native int)
  ldstr "rem, right" ldarg left ldarg narrow rem conv.i
  call void show(string, native int)
  ret
}
.method static void 'div.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "div.un, left" ldarg narrow ldarg right div.un conv.i
  call void show(string, native int)
  ldstr "div.un, right" ldarg left ldarg narrow div.un conv.i
  call void show(string, native int)
  ldstr "div.un, literal left" ldc.i4 -8 ldarg right div.un conv.i
  call void show(string, native int)
  ldstr "div.un, literal right" ldarg left ldc.i4 -8 div.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'rem.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "rem.un, left" ldarg narrow ldarg right rem.un conv.i
  call void show(string, native int)
  ldstr "rem.un, right" ldarg left ldarg narrow rem.un conv.i
  call void show(string, native int)
  ldstr "rem.un, literal left" ldc.i4 -8 ldarg right rem.un conv.i
  call void show(string, native int)
  ldstr "rem.un, literal right" ldarg left ldc.i4 -8 rem.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'sub.ovf.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "sub.ovf.un, left" ldarg narrow ldarg right sub.ovf.un conv.i
  call void show(string, native int)
  ldstr "sub.ovf.un, right" ldarg left ldarg narrow sub.ovf.un conv.i
  call void show(string, native int)
  ldstr "sub.ovf.un, literal left" ldc.i4 -8 ldarg right sub.ovf.un conv.i
  call void show(string, native int)
  ldstr "sub.ovf.un, literal right" ldarg left ldc.i4 -8 sub.ovf.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'cgt'(int32 narrow, native int right, native int left) noinlining {
  ldstr "cgt, left" ldarg narrow ldarg right cgt conv.i
  call void show(string, native int)
  ldstr "cgt, right" ldarg left ldarg narrow cgt conv.i
  call void show(string, native int)
  ret
}
.method static void 'clt'(int32 narrow, native int right, native int left) noinlining {
  ldstr "clt, left" ldarg narrow ldarg right clt conv.i
  call void show(string, native int)
  ldstr "clt, right" ldarg left ldarg narrow clt conv.i
  call void show(string, native int)
  ret
}
.method static void 'cgt.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "cgt.un, left" ldarg narrow ldarg right cgt.un conv.i
  call void show(string, native int)
  ldstr "cgt.un, right" ldarg left ldarg narrow cgt.un conv.i
  call void show(string, native int)
  ldstr "cgt.un, literal left" ldc.i4 -8 ldarg right cgt.un conv.i
  call void show(string, native int)
  ldstr "cgt.un, literal right" ldarg left ldc.i4 -8 cgt.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'clt.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "clt.un, left" ldarg narrow ldarg right clt.un conv.i
  call void show(string, native int)
  ldstr "clt.un, right" ldarg left ldarg narrow clt.un conv.i
  call void show(string, native int)
  ldstr "clt.un, literal left" ldc.i4 -8 ldarg right clt.un conv.i
  call void show(string, native int)
  ldstr "clt.un, literal right" ldarg left ldc.i4 -8 clt.un conv.i
  call void show(string, native int)
  ret
}
.method static void 'bge'(int32 narrow, native int right, native int left) noinlining {
  ldstr "bge, left" ldarg narrow ldarg right bge yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "bge, right" ldarg left ldarg narrow bge yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ret
}
.method static void 'bgt'(int32 narrow, native int right, native int left) noinlining {
  ldstr "bgt, left" ldarg narrow ldarg right bgt yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "bgt, right" ldarg left ldarg narrow bgt yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ret
}
.method static void 'ble'(int32 narrow, native int right, native int left) noinlining {
  ldstr "ble, left" ldarg narrow ldarg right ble yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "ble, right" ldarg left ldarg narrow ble yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ret
}
.method static void 'blt'(int32 narrow, native int right, native int left) noinlining {
  ldstr "blt, left" ldarg narrow ldarg right blt yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "blt, right" ldarg left ldarg narrow blt yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ret
}
.method static void 'bge.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "bge.un, left" ldarg narrow ldarg right bge.un yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "bge.un, right" ldarg left ldarg narrow bge.un yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ldstr "bge.un, literal left" ldc.i4 -8 ldarg right bge.un yes2
  ldc.i4.0 br show2 yes2: ldc.i4.1 show2: conv.i call void show(string, native int)
  ldstr "bge.un, literal right" ldarg left ldc.i4 -8 bge.un yes3
  ldc.i4.0 br show3 yes3: ldc.i4.1 show3: conv.i call void show(string, native int)
  ret
}
.method static void 'bgt.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "bgt.un, left" ldarg narrow ldarg right bgt.un yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "bgt.un, right" ldarg left ldarg narrow bgt.un yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ldstr "bgt.un, literal left" ldc.i4 -8 ldarg right bgt.un yes2
  ldc.i4.0 br show2 yes2: ldc.i4.1 show2: conv.i call void show(string, native int)
  ldstr "bgt.un, literal right" ldarg left ldc.i4 -8 bgt.un yes3
  ldc.i4.0 br show3 yes3: ldc.i4.1 show3: conv.i call void show(string, native int)
  ret
}
.method static void 'ble.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "ble.un, left" ldarg narrow ldarg right ble.un yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "ble.un, right" ldarg left ldarg narrow ble.un yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ldstr "ble.un, literal left" ldc.i4 -8 ldarg right ble.un yes2
  ldc.i4.0 br show2 yes2: ldc.i4.1 show2: conv.i call void show(string, native int)
  ldstr "ble.un, literal right" ldarg left ldc.i4 -8 ble.un yes3
  ldc.i4.0 br show3 yes3: ldc.i4.1 show3: conv.i call void show(string, native int)
  ret
}
.method static void 'blt.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "blt.un, left" ldarg narrow ldarg right blt.un yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "blt.un, right" ldarg left ldarg narrow blt.un yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ldstr "blt.un, literal left" ldc.i4 -8 ldarg right blt.un yes2
  ldc.i4.0 br show2 yes2: ldc.i4.1 show2: conv.i call void show(string, native int)
  ldstr "blt.un, literal right" ldarg left ldc.i4 -8 blt.un yes3
  ldc.i4.0 br show3 yes3: ldc.i4.1 show3: conv.i call void show(string, native int)
  ret
}
.method static void 'ceq'(int32 narrow, native int right, native int left) noinlining {
  ldstr "ceq, left" ldarg narrow ldarg right ceq conv.i
  call void show(string, native int)
  ldstr "ceq, right" ldarg left ldarg narrow ceq conv.i
  call void show(string, native int)
  ret
}
.method static void 'beq'(int32 narrow, native int right, native int left) noinlining {
  ldstr "beq, left" ldarg narrow ldarg right beq yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "beq, right" ldarg left ldarg narrow beq yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ret
}
.method static void 'bne.un'(int32 narrow, native int right, native int left) noinlining {
  ldstr "bne.un, left" ldarg narrow ldarg right bne.un yes0
  ldc.i4.0 br show0 yes0: ldc.i4.1 show0: conv.i call void show(string, native int)
  ldstr "bne.un, right" ldarg left ldarg narrow bne.un yes1
  ldc.i4.0 br show1 yes1: ldc.i4.1 show1: conv.i call void show(string, native int)
  ldstr "bne.un, literal left" ldc.i4 -8 ldarg right bne.un yes2
  ldc.i4.0 br show2 yes2: ldc.i4.1 show2: conv.i call void show(string, native int)
  ldstr "bne.un, literal right" ldarg left ldc.i4 -8 bne.un yes3
  ldc.i4.0 br show3 yes3: ldc.i4.1 show3: conv.i call void show(string, native int)
  ldstr "bne.un, copied literal" ldarg left ldc.i4 -8 dup pop bne.un yes4
  ldc.i4.0 br show4 yes4: ldc.i4.1 show4: conv.i call void show(string, native int)
  ldstr "bne.un, buried literal" ldc.i4 -8 ldarg right ldc.i4.0 add bne.un yes5
  ldc.i4.0 br show5 yes5: ldc.i4.1 show5: conv.i call void show(string, native int)
  ret
}
.method static void main() {
  .entrypoint
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'add'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'sub'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'mul'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'div'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'add.ovf'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'sub.ovf'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'mul.ovf'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'add.ovf.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'mul.ovf.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'or'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 2 conv.i
  call void 'xor'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 -1 conv.i ldc.i8 -1 conv.i
  call void 'and'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 4294967299 conv.i ldc.i8 4294967299 conv.i
  call void 'rem'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 2 conv.i ldc.i8 -9 conv.i
  call void 'div.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 4294967299 conv.i ldc.i8 -9 conv.i
  call void 'rem.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 1 conv.i ldc.i8 -1 conv.i
  call void 'sub.ovf.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'cgt'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'clt'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'cgt.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'clt.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'bge'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'bgt'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'ble'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'blt'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'bge.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'bgt.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'ble.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 8589934592 conv.i ldc.i8 8589934592 conv.i
  call void 'blt.un'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 -8 conv.i ldc.i8 -8 conv.i
  call void 'ceq'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 -8 conv.i ldc.i8 -8 conv.i
  call void 'beq'(int32, native int, native int)
  ldc.i4 -8 ldc.i8 -8 conv.i ldc.i8 -8 conv.i
  call void 'bne.un'(int32, native int, native int)
  ret
}
