// Activator.CreateInstance<T>, which is what C#'s `new T()` calls.

#define INVOCATION_FAILURE System.Reflection.TargetInvocationException

.class abstract sealed System.Activator {
  // check/bind.c replaces a call of either for a T that has a constructor, and of the first for any value.
  .method private static bool HasConstructor<byreflike T>() { NO }
  .method private static !!T Construct<byreflike T>() { .locals (!!T zero) ldloc zero }

  .method private static string Reason(System.Type) {
    WHEN(ldarg 0 call instance bool System.Type::get_IsInterface(),
      ldstr "Cannot create an instance of an interface." ret)
    ldstr "No parameterless constructor defined."
  }
  .method private static void Refuse(System.Type) {
    ldstr "Cannot dynamically create an instance of type '" ldarg 0 TO_STRING
    ldstr "'. Reason: " ldarg 0 call string System.Activator::Reason(System.Type) CONCAT4
    newobj void System.MissingMethodException::.ctor(string) throw
  }

  .method static !!T CreateInstance<byreflike T>() {
    .locals (!!T made)
    UNLESS(call bool System.Activator::HasConstructor<!!T>(),
      TYPE(!!T) call void System.Activator::Refuse(System.Type))
    .try { call !!0 System.Activator::Construct<!!T>() stloc made leave done }
    catch System.Exception { newobj void INVOCATION_FAILURE::.ctor(System.Exception) throw }
  done: ldloc made
  }
}
