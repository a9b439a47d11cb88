// Construction under a handler, family access, a default that is taken back, and narrower results.
#define SAY "call void [mscorlib]System.Console::WriteLine(object)"
.typedef class System.Func`1<string> as Text

.class Base {
  .field family int32 kept
  .method void .ctor() { ldarg 0 call instance void object::.ctor() ldstr "base" SAY }
  .method family string whisper() { ldstr "whisper" }
}
.class Heir extends Base {
  .field int32 own
  .method void .ctor() {
    .try { ldarg 0 ldc.i4 1 stfld int32 Heir::own leave build } finally { ldstr "finally" SAY endfinally }
  build:
    ldarg 0 call instance void Base::.ctor()
  }
  .method void use() {
    ldarg 0 ldftn instance string Base::whisper() newobj void Text::.ctor(object, native int)
    callvirt !0 Text::Invoke() SAY
    ldarg 0 ldflda int32 Base::kept ldarg 0 ldfld int32 Heir::own stind.i4
    ldarga 0 ldind.ref ldfld int32 Base::kept box int32 SAY
    ldarga 0 constrained. Heir callvirt string Base::whisper() SAY
  }
}

.class interface IDefault { .method newslot virtual string f() { ldstr "default" } }
.class interface ITakenBack implements IDefault {
  .method private abstract final virtual string g() { .override IDefault::f }
}
.class Lacking implements ITakenBack { }

.class Wide { .method newslot virtual object get() { ldstr "wide" } }
.class Narrow extends Wide {
  .method newslot virtual string get() {
    .custom instance void [mscorlib]System.Runtime.CompilerServices.PreserveBaseOverridesAttribute::.ctor()
    .override method instance object Wide::get()
    ldstr "narrow"
  }
}
// It names only Wide's method, and takes Narrow's slot too.
.class Last extends Narrow {
  .method newslot virtual string other() { .override method instance object Wide::get() ldstr "last" }
}

.method static void main() {
  .entrypoint
  newobj void Heir::.ctor() call instance void Heir::use()
  newobj void Narrow::.ctor() callvirt object Wide::get() SAY
  newobj void Last::.ctor() callvirt object Wide::get() SAY
  newobj void Last::.ctor() callvirt string Narrow::get() SAY
  .try { newobj void Lacking::.ctor() callvirt string IDefault::f() SAY leave done }
  catch System.Exception { callvirt class System.Type object::GetType() SAY leave done }
done:
}
