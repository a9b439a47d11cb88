// What the lifetime rule does not follow stays confined, and no carrier reaches the heap.
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define TARGET "int32& Ref::target"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class value Ref { ByRefLike .field int32& target }
.class value Plain { .field int32& target }
.class value Deep { ByRefLike .field Ref& inner }
.class value Holder<byreflike T> { ByRefLike .field !T& item }
.class interface IDefault { .method virtual void run() { ret } }
.class value Lazy implements IDefault { ByRefLike .field int32& target }
.method static void any<byreflike T>() { }
.method static void plain<T>() { }

.method static Plain unmarked(Plain p) { ldarg p } // error: good-methods
.method static Deep deep(Deep d) { ldarg d } // error: good-methods
.method static Holder<int32> instance(Holder<int32> h) { ldarg h } // error: good-methods
.method static int32&& twice(int32&& p) { ldarg p } // error: good-methods
.method static int32& through(int32&& p) { ldarg p ldind } // error: good-methods
.method static int32& within(Plain p) { ldarg p ldfld int32& Plain::target } // error: good-methods
.method static void cell(Ref& r) { ldarg r ldflda TARGET HEAP stind } // error: body-stind
.method static void argument() { call void any<Deep>() } // error: constraint
.method static void heapArgument() { call void plain<Ref>() } // error: constraint
.method static object boxes<byreflike T>(!!T t) { ldarg t box !!T } // error: val-box
.method static void describes<byreflike T>(!!T& t) {
  ldarg t constrained. !!T callvirt string object::ToString() pop // error: val-box
}
.method static void defaults(Lazy& l) {
  ldarg l constrained. Lazy callvirt void IDefault::run() // error: val-box
}
.class Keeper { .field Ref kept } // error: good-fields
