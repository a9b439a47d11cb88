// '.this', '.base' and '.nester' stand wherever a class's name can.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.namespace Shapes {
  .class Outer {
    .field private static int32 secret;
    .method public instance void .ctor() { ldarg.0; call instance void .base::.ctor(); ret };
    .class nested public Inner extends .nester {
      .field public class .this next
      .method public instance void .ctor() { ldarg.0 call instance void .base::.ctor() ret }
      .method public static class .this make() {
        ldc.i4 5 stsfld int32 .nester::secret
        ldsfld int32 Shapes.Outer::secret call Print // expect: 5
        newobj instance void .this::.ctor() castclass .base isinst .this
        ret
      }
    }
  };
}
.class value Pair {
  .field public int32 first
  .method public static string name() {
    .locals init (valuetype .this pair)
    ldloc pair box .this castclass .base callvirt instance string object::ToString()
    ret
  }
}
.method static void main() {
  .entrypoint
  call class Shapes.Outer/Inner Shapes . Outer/Inner::make()
  callvirt instance string object::ToString() call Say // expect: Shapes.Outer+Inner
  call string Pair::name() call Say // expect: Pair
  ret
}
