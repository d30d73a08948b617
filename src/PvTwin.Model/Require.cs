using PvTwin.Model.Words;

namespace PvTwin.Model;

/// <summary>Guards for values that users type. An absent optional value always passes.</summary>
public static class Require
{
    /// <summary>What a decoder leaves in the place of bytes that it could not read.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    public static void That(bool condition, string field, string reason) =>
        That(condition, field, Message.Verbatim(reason));

    /// <param name="meaning">The unit, best with an example, as in "euros per kWh, such as 0.32".</param>
    public static void Between(double? value, double min, double max, string field, string meaning) =>
        Between(value, min, max, field, Message.Verbatim(meaning));

    public static void Between(decimal? value, double min, double max, string field, string meaning) =>
        Between(value, min, max, field, Message.Verbatim(meaning));

    public static void Text(string? text, int maxLength, string field)
    {
        if (text is not null && WhatIsWrongWith(text, maxLength) is { } reason)
        {
            throw InvalidInputException.ForField(field, reason);
        }
    }

    internal static void That(bool condition, string field, Message reason)
    {
        if (!condition)
        {
            throw InvalidInputException.ForField(field, reason);
        }
    }

    /// <param name="meaning">The unit, best with an example, as in "euros per kWh, such as 0.32".</param>
    internal static void Between(double? value, double min, double max, string field, Message meaning)
    {
        if (value is not { } given)
        {
            return;
        }

        // Written this way round, the test also refuses NaN.
        var isWithin = given >= min && given <= max;
        if (!isWithin)
        {
            throw InvalidInputException.ForField(field, InputMessages.OutOfRange(given, min, max, meaning), (min, max));
        }
    }

    internal static void Between(decimal? value, double min, double max, string field, Message meaning) =>
        Between((double?)value, min, max, field, meaning);

    /// <returns>Null for a good text, for which no message is built.</returns>
    private static Message? WhatIsWrongWith(string text, int maxLength)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return InputMessages.Empty();
        }

        if (text.Length > maxLength)
        {
            return InputMessages.TooLong(maxLength);
        }

        if (text.Any(char.IsControl))
        {
            return InputMessages.ControlCharacter();
        }

        return text.Contains(ReplacementCharacter) ? InputMessages.UnreadableCharacter() : null;
    }
}
