// Exceptions inside filters and finally handlers, rethrow, and a failed initialiser that ran early.
.method static void show(int64) { ldarg 0 call void System.Console::WriteLine(int64) }
.method static void say(object) { ldarg 0 call void System.Console::WriteLine(object) }
.class beforefieldinit Doomed { .field static int32 n .method static void .cctor() { ldc.i4 1 ldsfld int32 Doomed::n div stsfld int32 Doomed::n } }
.method static int32 fail(string) { ldarg 0 newobj void System.Exception::.ctor(string) throw }
.method static void tell(System.Exception) { ldarg 0 callvirt string System.Exception::get_Message() call void say(object) }
// Each level's filter sees its own frame.
.method static void descend(int32 depth) {
  .try { ldarg depth { ldstr "deep" call int32 fail(string) pop } { ldarg depth ldc.i4 1 sub call void descend(int32) } cond leave end }
  filter { pop ldarg depth conv.i8 call void show(int64) ldarg depth ldc.i4 2 ceq ldc.i4 9 starg depth endfilter }
  { pop ldarg depth conv.i8 call void show(int64) leave end }
  end:
}
.method static void main() {
  .entrypoint
  ldc.i4 3 call void descend(int32)
  // expect: 0
  // expect: 1
  // expect: 2
  // expect: 9
  .try { ldstr "first" call int32 fail(string) pop leave one }
  filter { pop ldstr "in filter" call int32 fail(string) endfilter } { pop leave one }
  catch System.Exception { call void tell(System.Exception) leave one } // expect: first
  one: .try {
    .try { ldstr "kept" call int32 fail(string) pop leave two } finally {
      .try { ldstr "inner" call int32 fail(string) pop leave done } catch System.Exception { call void tell(System.Exception) leave done } // expect: inner
      done: endfinally
    }
  } catch System.Exception { call void tell(System.Exception) leave two } // expect: kept
  two: .try {
    .try { ldstr "lost" call int32 fail(string) pop leave three } fault { ldstr "replaced" call int32 fail(string) pop endfault }
  } catch System.Exception { call void tell(System.Exception) leave three } // expect: replaced
  three: .try {
    .try { ldstr "any object" throw } catch string { pop .try { leave again } finally { endfinally } again: rethrow }
  } catch object { call void say(object) leave four } // expect: any object
  four: .try { ldsfld int32 Doomed::n pop leave end } catch System.TypeInitializationException {
    callvirt System.Exception System.Exception::get_InnerException() call void tell(System.Exception) leave end // expect: Attempted to divide by zero.
  }
  end:
}
