class Secret { internal static string Name => "right"; }
public static class Right {
    public static string Name => Secret.Name;
    public static bool Knows(object other) => other is Secret;
}
