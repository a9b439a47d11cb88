// Delegates. The compiler and the interpreter supply each delegate class's constructor and `Invoke`.

#define DELEGATE System.Delegate
#define PARTS_OF(delegate) delegate call instance DELEGATE[] DELEGATE::Parts()
#define COPY_PARTS call void bil_array_copy(DELEGATE[], int32, DELEGATE[], int32, int32)
#define REQUIRE_ONE_CLASS HAVE_ONE_CLASS(ldarg 0, ldarg 1) { THROW(ArgumentException, "Delegates must be of the same type.") } { } cond

.class abstract System.Delegate implements System.ICloneable {
  // As in BilDelegate. One that has a list also has the target and code of the list's last.
  .field private object target
  .field private native int code
  .field private DELEGATE[] list

  .method object get_Target() { ldarg 0 ldfld object DELEGATE::target }
  .method virtual object Clone() { .native bil_clone }
  .method virtual int32 GetHashCode() { ldarg 0 ldfld native int DELEGATE::code conv.i4 }
  .method private DELEGATE[] Parts() { ldarg 0 ldfld DELEGATE[] DELEGATE::list dup { pop ARRAY_OF_1(DELEGATE, ldarg 0) } { } cond }
  .method virtual DELEGATE[] GetInvocationList() { PARTS_OF(ldarg 0) callvirt object ARRAY::Clone() castclass DELEGATE[] }

  .method private static DELEGATE FromParts(DELEGATE[]) {
    ldarg 0 LENGTH { ldnull ret } { } cond
    ldarg 0 dup LENGTH ldc.i4 1 sub ldelem.ref
    ldarg 0 LENGTH ldc.i4 1 cgt { } { call instance object DELEGATE::Clone() castclass DELEGATE dup ldarg 0 stfld DELEGATE[] DELEGATE::list } cond
  }

  .method private static bool MatchesAt(DELEGATE[] all, int32 start, DELEGATE[] run) {
    .locals (int32 i)
#define BOTH(field) ldarg all ldarg start ldloc i add ldelem.ref ldfld field ldarg run ldloc i ldelem.ref ldfld field
    { ldloc i ldarg run LENGTH clt } {
      BOTH(object DELEGATE::target) ceq BOTH(native int DELEGATE::code) ceq and { NO ret } { } cond
      ldloc i ldc.i4 1 add stloc i
    } while
    YES
  }

  .method virtual bool Equals(object) {
    .locals (DELEGATE[] others)
    ldarg 1 brfalse different
    HAVE_ONE_CLASS(ldarg 0, ldarg 1) brfalse different
    PARTS_OF(ldarg 1 castclass DELEGATE) dup stloc others LENGTH PARTS_OF(ldarg 0) LENGTH bne.un different
    PARTS_OF(ldarg 0) ldc.i4 0 ldloc others call bool DELEGATE::MatchesAt(DELEGATE[], int32, DELEGATE[]) ret
  different: NO
  }

  .method static DELEGATE Combine(DELEGATE, DELEGATE) {
    .locals (DELEGATE[] first, DELEGATE[] second, DELEGATE[] all)
    ldarg 0 { ldarg 1 ret } { } cond
    ldarg 1 { ldarg 0 ret } { } cond
    REQUIRE_ONE_CLASS
    PARTS_OF(ldarg 0) dup stloc first LENGTH PARTS_OF(ldarg 1) dup stloc second LENGTH add newarr DELEGATE stloc all
    ldloc first ldc.i4 0 ldloc all ldc.i4 0 ldloc first LENGTH COPY_PARTS
    ldloc second ldc.i4 0 ldloc all ldloc first LENGTH ldloc second LENGTH COPY_PARTS
    ldloc all call DELEGATE DELEGATE::FromParts(DELEGATE[])
  }

  .method static DELEGATE Combine(DELEGATE[]) {
    .locals (int32 i)
    ldnull
    ldarg 0 { } {
      { ldloc i ldarg 0 LENGTH clt } { ldarg 0 ldloc i ldelem.ref call DELEGATE DELEGATE::Combine(DELEGATE, DELEGATE) ldloc i ldc.i4 1 add stloc i } while
    } cond
  }

  // Removes the last run that matches.
  .method static DELEGATE Remove(DELEGATE, DELEGATE) {
    .locals (DELEGATE[] all, DELEGATE[] run, DELEGATE[] rest, int32 start)
    ldarg 0 brfalse unchanged
    ldarg 1 brfalse unchanged
    REQUIRE_ONE_CLASS
    PARTS_OF(ldarg 0) dup stloc all LENGTH PARTS_OF(ldarg 1) dup stloc run LENGTH sub ldc.i4 1 add stloc start
  earlier:
    ldloc start ldc.i4 1 sub dup stloc start ldc.i4 0 blt unchanged
    ldloc all ldloc start ldloc run call bool DELEGATE::MatchesAt(DELEGATE[], int32, DELEGATE[]) brfalse earlier
    ldloc all LENGTH ldloc run LENGTH sub newarr DELEGATE stloc rest
    ldloc all ldc.i4 0 ldloc rest ldc.i4 0 ldloc start COPY_PARTS
    ldloc all ldloc start ldloc run LENGTH add ldloc rest ldloc start ldloc rest LENGTH ldloc start sub COPY_PARTS
    ldloc rest call DELEGATE DELEGATE::FromParts(DELEGATE[]) ret
  unchanged: ldarg 0
  }

  .method static DELEGATE RemoveAll(DELEGATE, DELEGATE) {
    { ldarg 0 ARGS2 call DELEGATE DELEGATE::Remove(DELEGATE, DELEGATE) dup starg 0 ceq NOT } { } while
    ldarg 0
  }
}

.class abstract System.MulticastDelegate extends System.Delegate { }

#define EQUALITY(T) \
  .class T { \
    .method static bool op_Equality(T, T) { ARGS2 call bool object::Equals(object, object) } \
    .method static bool op_Inequality(T, T) { ARGS2 call bool object::Equals(object, object) NOT } \
  }
EQUALITY(System.Delegate)
EQUALITY(System.MulticastDelegate)

#define DELEGATE_CLASS(Name, ...) \
  .class System.Name extends System.MulticastDelegate { \
    .method void .ctor(object, native int) runtime { } \
    .method virtual void Invoke(__VA_ARGS__) runtime { } \
  }
DELEGATE_CLASS(Action)
DELEGATE_CLASS(AsyncCallback, System.IAsyncResult)
DELEGATE_CLASS(EventHandler, object, System.EventArgs)
