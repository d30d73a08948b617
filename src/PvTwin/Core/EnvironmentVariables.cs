namespace PvTwin.Core;

/// <summary>Reads the operator's settings from the environment.</summary>
internal static class EnvironmentVariables
{
    /// <returns>Null if the variable is unset or blank.</returns>
    public static string? Read(string name)
    {
        var value = Environment.GetEnvironmentVariable(name)?.Trim();
        return string.IsNullOrEmpty(value) ? null : value;
    }

    /// <param name="expected">What the variable must be. Its value is never shown, as it may hold a password.</param>
    /// <param name="parse">Returns null, or throws a format exception, for a value that will not do.</param>
    /// <returns>The default if the variable is unset.</returns>
    public static T? Parse<T>(string name, string expected, Func<string, T?> parse)
    {
        if (Read(name) is not { } text)
        {
            return default;
        }

        try
        {
            return parse(text) ?? throw new FormatException();
        }
        catch (Exception exception) when (exception is FormatException or OverflowException)
        {
            throw new SetupException($"{name} must be {expected}.");
        }
    }
}
