// Calls, constructors, delegates and access.
.class value V { .method void f() { } }
.class value Ref { .field int32& target }
.class abstract Shape { .method abstract virtual void draw() { }  .method family void .ctor() { ldarg 0 call instance void object::.ctor() } }
.class Vault {
  .field private int32 secret
  .field family int32 heirloom
  .field initonly int32 fixed
  .field static initonly int32 once
  .method family void whisper() { }
  .method family void .ctor() { ldarg 0 call instance void object::.ctor() ldarg 0 ldc.i4 1 stfld int32 Vault::fixed }
  .class nested private Room { .method static int32 peek(class Vault) { ldarg 0 ldfld int32 Vault::secret } }
}
.class Callback extends [mscorlib]System.MulticastDelegate {
  .method void .ctor(object, native int) runtime { }
  .method virtual object Invoke(string) runtime { }
  .method virtual class System.IAsyncResult BeginInvoke(string, class System.AsyncCallback, object) runtime { }
}
.class Mute extends [mscorlib]System.MulticastDelegate { .method void .ctor(object, native int) runtime { } }
.method static string widen(object) { ldnull }
.method static int32 count(string) { ldc.i4 0 }

.method static void abstractCall(class Shape) { ldarg 0 call instance void Shape::draw() } // error: call
.method static void noInstance(valuetype V&) { ldarg 0 call void V::f() } // error: unknown
.method static void notConstructor() { newobj void V::f() pop } // error: val-newobj
.method static void bypasses() { ldc.i4 0 dup dup newobj void Vault::.ctor(int32, int32, int32) pop } // error: ref-newobj
.method static void unrelated(valuetype V&) { ldarg 0 constrained. V callvirt void Shape::draw() } // error: call
.method static void boxesPointer(valuetype Ref&) { ldarg 0 constrained. Ref callvirt string object::ToString() pop } // error: val-box
.method static void rebuilds(valuetype Ref&, int32) { ldarg 0 ldarga 1 call instance void Ref::.ctor(int32&) } // error: val-stfld
.method static void notLast() { ldnull tail. call string widen(object) pop } // error: tail-call
.method static void missing() { call void [mscorlib]System.Console::Beep() } // error: unsupported
.method static void threads() { ldc.i4 1 call void [mscorlib]System.Threading.Thread::Sleep(int32) } // error: unsupported
.method static void declared(class [mscorlib]System.Collections.ArrayList) { ldnull starg 0 }
.method static void used() { newobj void [mscorlib]System.Collections.ArrayList::.ctor() pop } // error: unsupported

.class Lazy { .method void .ctor() { } } // error: constructor
.class Sometimes { .method void .ctor(bool) { ldarg 1 { } { ldarg 0 call instance void object::.ctor() } cond } } // error: constructor
.class Twice { .method void .ctor() { ldarg 0 dup call instance void object::.ctor() call instance void object::.ctor() } } // error: constructor
.class Skips extends Vault { .method void .ctor() { ldarg 0 call instance void object::.ctor() } } // error: constructor
.class Leaks { .method void .ctor() { ldarga 0 pop } } // error: constructor

.method static void fits() { ldnull ldftn string widen(object) newobj void Callback::.ctor(object, native int) pop }
.method static void result() { ldnull ldftn int32 count(string) newobj void Callback::.ctor(object, native int) pop } // error: delegate
.method static void forged(native int) { ldnull ldarg 0 newobj void Callback::.ctor(object, native int) pop } // error: delegate
.method static void target(object) { ldarg 0 ldftn instance string string::Insert(int32, string) newobj void Callback::.ctor(object, native int) pop } // error: delegate
.method static void swapped(object) { ldarg 0 ldstr "" ldvirtftn instance string object::ToString() newobj void Callback::.ctor(object, native int) pop } // error: delegate
.method static void mute() { ldnull ldftn int32 count(string) newobj void Mute::.ctor(object, native int) pop } // error: delegate
.method static void abstractPointer() { ldftn instance void Shape::draw() pop } // error: delegate
.method static void constructorPointer() { ldftn instance void object::.ctor() pop } // error: delegate
.method static void later(class Callback) { ldarg 0 ldnull dup dup callvirt class System.IAsyncResult Callback::BeginInvoke(string, class System.AsyncCallback, object) pop } // error: unsupported

.method static int32 spy(class Vault) { ldarg 0 ldfld int32 Vault::secret } // error: access
.method static void enter() { ldnull call int32 Vault/Room::peek(class Vault) pop } // error: access
.method static void alter(class Vault) { ldarg 0 ldc.i4 1 stfld int32 Vault::fixed } // error: access
.method static void reset() { ldc.i4 1 stsfld int32 Vault::once } // error: access
.method static void internal() { ldc.i4 1 newobj void System.IO.TextWriter::.ctor(int32) pop } // error: access
.class Heir extends Vault {
  .method int32 own() { ldarg 0 call instance void Vault::whisper() ldarg 0 ldfld int32 Vault::heirloom }
  .method int32 others(class Vault) { ldarg 1 ldfld int32 Vault::heirloom } // error: access
  .method void overhear(class Vault) { ldarg 1 call instance void Vault::whisper() } // error: access
  .method void build() { newobj void Vault::.ctor() pop } // error: access
}
