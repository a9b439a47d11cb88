// Delegates. The compiler and the interpreter supply each delegate class's constructor and `Invoke`.
//
// A delegate never changes. Its parts are the simple delegates that it calls in turn: those of its list, or
// else just itself.

#define DELEGATE System.Delegate
#define PARTS call instance DELEGATE[] DELEGATE::Parts()
#define FROM_PARTS call DELEGATE DELEGATE::FromParts(DELEGATE[])
#define COPY_PARTS call void bil_array_copy(DELEGATE[], int32, DELEGATE[], int32, int32)
#define OCCURS_AT call bool DELEGATE::OccursAt(DELEGATE[], int32, DELEGATE[])
#define REQUIRE_ONE_CLASS \
  UNLESS(HAVE_ONE_CLASS(ldarg 0, ldarg 1), THROW(ArgumentException, "Delegates must be of the same type."))

.class abstract System.Delegate {
  .ownfields
  // rt/mirrors.h lists these. One that has a list also has the target and code of the list's last.
  .field private object target
  .field private native int code
  .field private DELEGATE[] list

  .method object get_Target() { ldarg 0 ldfld object DELEGATE::target }
  .method virtual object Clone() { .native bil_clone }
  .method virtual int32 GetHashCode() { ldarg 0 ldfld native int DELEGATE::code conv.i4 }

  .method private DELEGATE[] Parts() {
    ldarg 0 ldfld DELEGATE[] DELEGATE::list OR_ELSE(ARRAY_OF_1(DELEGATE, ldarg 0))
  }
  .method virtual DELEGATE[] GetInvocationList() {
    ldarg 0 PARTS callvirt object ARRAY::Clone() castclass DELEGATE[]
  }

  .method private static DELEGATE FromParts(DELEGATE[] parts) {
    .locals (DELEGATE last, DELEGATE whole)
    UNLESS(ldarg parts LENGTH, ldnull ret)
    ldarg parts ldarg parts LENGTH MINUS_ONE ldelem.ref stloc last
    WHEN(ldarg parts LENGTH ldc.i4 1 ceq, ldloc last ret)

    ldloc last call instance object DELEGATE::Clone() castclass DELEGATE stloc whole
    ldloc whole ldarg parts stfld DELEGATE[] DELEGATE::list
    ldloc whole
  }

  // Whether a run of parts is found among others, from a start that leaves room for it.
  .method private static bool OccursAt(DELEGATE[] all, int32 start, DELEGATE[] run) {
    .locals (int32 i, DELEGATE a, DELEGATE b)
    FOR(i, ldarg run LENGTH,
      ldarg all ldarg start ldloc i add ldelem.ref stloc a
      ldarg run ldloc i ldelem.ref stloc b
      UNLESS(ldloc a ldfld object DELEGATE::target ldloc b ldfld object DELEGATE::target ceq, NO ret)
      UNLESS(ldloc a ldfld native int DELEGATE::code ldloc b ldfld native int DELEGATE::code ceq, NO ret))
    YES
  }

  .method virtual bool Equals(object other) {
    .locals (DELEGATE[] mine, DELEGATE[] theirs)
    UNLESS(ldarg other, NO ret)
    UNLESS(HAVE_ONE_CLASS(ldarg 0, ldarg other), NO ret)
    ldarg 0 PARTS stloc mine
    ldarg other castclass DELEGATE PARTS stloc theirs
    UNLESS(ldloc mine LENGTH ldloc theirs LENGTH ceq, NO ret)
    ldloc mine ldc.i4 0 ldloc theirs OCCURS_AT
  }

  .method static DELEGATE Combine(DELEGATE a, DELEGATE b) {
    .locals (DELEGATE[] first, DELEGATE[] second, DELEGATE[] all)
    UNLESS(ldarg a, ldarg b ret)
    UNLESS(ldarg b, ldarg a ret)
    REQUIRE_ONE_CLASS
    ldarg a PARTS stloc first
    ldarg b PARTS stloc second

    ldloc first LENGTH ldloc second LENGTH add newarr DELEGATE stloc all
    ldloc first ldc.i4 0 ldloc all ldc.i4 0 ldloc first LENGTH COPY_PARTS
    ldloc second ldc.i4 0 ldloc all ldloc first LENGTH ldloc second LENGTH COPY_PARTS
    ldloc all FROM_PARTS
  }

  .method static DELEGATE Combine(DELEGATE[] delegates) {
    .locals (int32 i, DELEGATE whole)
    UNLESS(ldarg delegates, ldnull ret)
    FOR(i, ldarg delegates LENGTH,
      ldloc whole ldarg delegates ldloc i ldelem.ref
      call DELEGATE DELEGATE::Combine(DELEGATE, DELEGATE) stloc whole)
    ldloc whole
  }

  .method private static DELEGATE Without(DELEGATE[] all, int32 start, int32 count) {
    .locals (DELEGATE[] rest)
    ldarg all LENGTH ldarg count sub newarr DELEGATE stloc rest
    ldarg all ldc.i4 0 ldloc rest ldc.i4 0 ldarg start COPY_PARTS
    ldarg all ldarg start ldarg count add
    ldloc rest ldarg start
    ldloc rest LENGTH ldarg start sub COPY_PARTS
    ldloc rest FROM_PARTS
  }

  // Removes the last run that matches.
  .method static DELEGATE Remove(DELEGATE source, DELEGATE unwanted) {
    .locals (DELEGATE[] all, DELEGATE[] run, int32 start)
    WHEN(ldarg source IS_NULL ldarg unwanted IS_NULL or, ldarg source ret)
    REQUIRE_ONE_CLASS
    ldarg source PARTS stloc all
    ldarg unwanted PARTS stloc run

    ldloc all LENGTH ldloc run LENGTH sub stloc start
    WHILE(ldloc start IS_NEGATIVE NOT,
      WHEN(ldloc all ldloc start ldloc run OCCURS_AT,
        ldloc all ldloc start ldloc run LENGTH call DELEGATE DELEGATE::Without(DELEGATE[], int32, int32) ret)
      ldloc start MINUS_ONE stloc start)
    ldarg source
  }

  .method static DELEGATE RemoveAll(DELEGATE source, DELEGATE unwanted) {
    .locals (DELEGATE before)
    WHILE(ldloc before ldarg source ceq NOT,
      ldarg source stloc before
      ARGS2 call DELEGATE DELEGATE::Remove(DELEGATE, DELEGATE) starg source)
    ldarg source
  }
}
