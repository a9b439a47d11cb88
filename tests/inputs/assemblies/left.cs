// With right.cs: two libraries whose classes have the same names.
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("app")]

class Secret { internal static string Name => "left"; }
public static class Left {
    public static string Name => Secret.Name;
    public static object Make() => new Secret();
    internal static int ForFriends => 7;
}
