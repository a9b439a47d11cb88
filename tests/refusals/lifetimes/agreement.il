// (Lifetime 6): overrides, implementations and delegate targets that agree with a declaration, or do not.
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() as Scoped
.typedef .custom instance void System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() as ReadOnly

.class value Ref { ByRefLike .field int32& target }
.class abstract Base {
  .method abstract virtual void fill([out] Ref&) { }
  .method abstract virtual void change(Ref&) { }
  .method abstract virtual void look(int32&) { .param [1] ReadOnly }
  .method abstract virtual int32& find(int32&) { }
  .method abstract virtual void use(Ref) { .param [1] Scoped }
  .method abstract virtual void mix(Ref&, Ref) { .param [2] Scoped }
  .method abstract virtual !!T copy<byreflike T>(!!T) { .param [1] Scoped }
}
.class abstract Agrees extends Base {
  .method abstract virtual void change(Ref&) { .param [1] ReadOnly }
  .method abstract virtual int32& find(int32&) { .param [1] Scoped }
  .method abstract virtual void use(Ref) { } // it has nowhere to put it
  .method abstract virtual void mix(Ref&, Ref) { .param [1] ReadOnly }
}
.class abstract Disagrees extends Base {
  .method abstract virtual void fill(Ref&) { } // error: override
  .method abstract virtual void change([out] Ref&) { } // error: override
  .method abstract virtual void look(int32&) { } // error: override
  .method abstract virtual int32& find(int32&) { .param [0] ReadOnly } // error: override
  .method abstract virtual void mix(Ref&, Ref) { } // error: override
  .method abstract virtual !!T copy<byreflike T>(!!T) { } // error: override
}

.class interface ITake { .method abstract virtual void take(Ref) { .param [1] Scoped } }
.class interface ILook { .method abstract virtual void look() { ReadOnly } }
.class Ignores implements ITake { .method virtual void take(Ref) { } }
.class value Keeps implements ITake, ILook {
  ByRefLike
  .field Ref kept
  .method virtual void take(Ref) { } // error: override
  .method virtual void look() { } // error: override
}

.class Filler extends System.MulticastDelegate {
  .method void .ctor(object, native int) runtime { }
  .method virtual void Invoke([out] Ref&) runtime { }
}
#define BIND "newobj void Filler::.ctor(object, native int) pop"
.method static void fills(string, [out] Ref& r) { ldarg r initobj Ref }
.method static void skips(Ref&) { }
.method static void bound() { ldstr "" ldftn void fills(string, Ref&) BIND }
.method static void unbound() { ldnull ldftn void skips(Ref&) BIND } // error: delegate
