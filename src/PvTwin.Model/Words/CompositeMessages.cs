namespace PvTwin.Model.Words;

/// <summary>The entries that have no words of their own.</summary>
internal sealed class CompositeMessages : MessageSet<CompositeMessages>
{
    public static Message Verbatim(string text) => Entry(en: $"{text}", de: $"{text}");

    public static Message Paragraph(IReadOnlyList<Message> sentences) =>
        Entry(en: $"{sentences:spaced}", de: $"{sentences:spaced}");

    public static Message Concatenation(IReadOnlyList<Message> parts) =>
        Entry(en: $"{parts:unspaced}", de: $"{parts:unspaced}");
}
