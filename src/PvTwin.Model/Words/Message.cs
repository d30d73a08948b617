namespace PvTwin.Model.Words;

/// <summary>
/// Something to tell a person: a key of the <see cref="Catalogue"/> with its arguments. It becomes text only where it
/// is shown, when the reader's language is known. Two messages are equal if they say the same in English.
/// </summary>
internal sealed class Message : IEquatable<Message>
{
    internal Message(string key, Template english, Template german, Template? pageEnglish)
    {
        Key = key;
        EnglishTemplate = english;
        GermanTemplate = german;
        PageEnglishTemplate = pageEnglish;
    }

    /// <summary>The message set and the entry in it, such as <c>InputMessages.TooLong</c>.</summary>
    public string Key { get; }

    /// <summary>The arguments, by the names of the entry's parameters.</summary>
    public IReadOnlyDictionary<string, object?> Arguments =>
        EnglishTemplate.Arguments.DistinctBy(argument => argument.Key).ToDictionary();

    /// <summary>The text of the API and of the commands.</summary>
    public string English => field ??= In(Wording.English);

    internal Template EnglishTemplate { get; }

    internal Template GermanTemplate { get; }

    /// <summary>Null where the API's English also suits the pages.</summary>
    internal Template? PageEnglishTemplate { get; }

    /// <summary>
    /// Text that is the same in every language: a user's own words, another program's, or text that was stored
    /// without a key.
    /// </summary>
    public static Message Verbatim(string text) => CompositeMessages.Verbatim(text);

    /// <summary>A paragraph: the sentences with a space between them. Null ones are left out.</summary>
    public static Message Paragraph(params IEnumerable<Message?> sentences) =>
        CompositeMessages.Paragraph([.. sentences.OfType<Message>()]);

    /// <summary>The parts with a separator between them. Null ones are left out.</summary>
    public static Message Join(string separator, params IEnumerable<Message?> parts)
    {
        List<Message> joined = [];
        foreach (var part in parts.OfType<Message>())
        {
            if (joined.Count > 0)
            {
                joined.Add(Verbatim(separator));
            }

            joined.Add(part);
        }

        return CompositeMessages.Concatenation(joined);
    }

    public string In(Wording wording) => wording.Render(this);

    public bool Equals(Message? other) => English == other?.English;

    public override bool Equals(object? obj) => Equals(obj as Message);

    public override int GetHashCode() => English.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => English;
}
