namespace PvTwin.Model;

/// <summary>Guards for values that users type. An absent optional value always passes.</summary>
public static class Require
{
    public static void That(bool condition, string field, string reason)
    {
        if (!condition)
        {
            throw InvalidInputException.ForField(field, reason);
        }
    }

    /// <param name="meaning">The unit, best with an example, as in "euros per kWh, such as 0.32".</param>
    public static void Between(double? value, double min, double max, string field, string meaning)
    {
        if (value is { } given && !(given >= min && given <= max))
        {
            throw InvalidInputException.ForField(field, $"{given} is outside {min} to {max}. Give {meaning}.");
        }
    }

    public static void Between(decimal? value, double min, double max, string field, string meaning) =>
        Between((double?)value, min, max, field, meaning);

    public static void Text(string? text, int maxLength, string field)
    {
        if (text is not null)
        {
            That(!string.IsNullOrWhiteSpace(text), field, "must not be empty.");
            That(text.Length <= maxLength, field, $"is longer than {maxLength} characters. Shorten it.");
            That(!text.Any(char.IsControl), field, "holds a control character. Use plain text on one line.");
            That(!text.Contains('\uFFFD'), field, "holds a character that could not be read. Type it again, and save the file as UTF-8.");
        }
    }
}
