// Instructions of standard IL on operands of the wrong type. Each method has one error.
.class value V { .field int32 n }
.class value Ref { .field int32& target }
.class C { .field int32 n  .field static literal int32 K = int32(1)  .field static int32 s }

.method static void sizes() { ldc.i4 1 ldc.i8 1 add pop } // error: operand
.method static void realBits() { ldc.r8 1 ldc.r8 1 and pop } // error: operand
.method static void realChecked() { ldc.r8 1 ldc.r8 1 add.ovf pop } // error: operand
.method static void longShift() { ldc.i4 1 ldc.i8 1 shl pop } // error: operand
.method static void pointerSum(int32&) { ldarg 0 ldc.i4 4 add pop } // error: operand
.method static void pointerBits(int32&) { ldarg 0 conv.i pop } // error: operand
.method static void finite() { ldc.i4 1 ckfinite pop } // error: operand
.method static void ordered() { ldnull ldnull clt pop } // error: operand
.method static void unlike(int32&) { ldarg 0 ldnull ceq pop } // error: operand
.method static void values(valuetype V) { ldarg 0 ldarg 0 ceq pop } // error: operand
.method static void realTest() { ldc.r8 1 brtrue end end: } // error: operand
.method static void longSwitch() { ldc.i8 1 switch (end) end: } // error: operand
.method static void local() { .locals (int64) ldc.i4 1 stloc 0 } // error: operand
.method static void noLocal() { ldloc 0 pop } // error: unknown
.method static void throwsNumber() { ldc.i4 1 throw } // error: operand
.method static void castsNumber() { ldc.i4 1 castclass C pop } // error: operand
.method static void castsToPointer() { ldnull isinst int32& pop } // error: operand
.method static void literal() { ldsfld int32 C::K pop } // error: operand
.method static void notStatic() { ldsfld int32 C::n pop } // error: operand
.method static void staticType() { ldnull stsfld int32 C::s } // error: operand
.method static void wideLoad(int32&) { ldarg 0 ldind.i8 pop } // error: body-ldind
.method static void forges(int64&) { ldarg 0 ldind.ref pop } // error: body-ldind
.method static void loadsDown(object&) { ldarg 0 ldobj string pop } // error: body-ldind
.method static void storesUp(string&) { ldarg 0 ldnull stobj object } // error: body-stind
.method static void clearsPointer(valuetype Ref&) { ldarg 0 initobj Ref } // error: body-stind
.method static void copiesPointer(valuetype Ref&) { ldarg 0 ldarg 0 cpobj Ref } // error: body-stind
.method static void boxesOther() { ldc.i8 1 box int32 pop } // error: val-box
.method static void unboxesNumber() { ldc.i4 1 unbox int32 pop } // error: val-unbox

.method static void notArray(string) { ldarg 0 ldlen pop } // error: operand
.method static void notVector(int32[,]) { ldarg 0 ldc.i4 0 ldelem.i4 pop } // error: operand
.method static void element(int32[]) { ldarg 0 ldc.i4 0 ldelem.r4 pop } // error: operand
.method static void references(int64[]) { ldarg 0 ldc.i4 0 ldelem.ref pop } // error: operand
.method static void stored(int32[]) { ldarg 0 ldc.i4 0 ldnull stelem.i4 } // error: operand
.method static void unchecked(object[]) { ldarg 0 ldc.i4 0 readonly. ldelema string pop } // error: operand
.method static void readOnly(object[]) { ldarg 0 ldc.i4 0 readonly. ldelema object ldnull stind.ref } // error: body-stind
.method static void pointers() { ldc.i4 1 newarr Ref pop } // error: array-element
.method static void rank(int32[,]) { ldarg 0 ldc.i4 0 call instance int32 int32[,]::Get(int32) pop } // error: unknown
.method static void otherArray(int64[,]) { ldarg 0 ldc.i4 0 dup call instance int32 int32[,]::Get(int32, int32) pop } // error: call
.method static void arrayPointer() { ldftn instance int32 int32[,]::Get(int32, int32) pop } // error: call

.method static void types(bool) { ldarg 0 brfalse other ldc.i4 1 br end other: ldnull end: pop } // error: stack
.method static void grows() { top: ldc.i4 1 br top } // error: stack
.method static void empty() { dup } // error: stack
