using System.Collections;

namespace PvTwin.Model.Words;

/// <summary>
/// Messages in a public property that is a list of strings, such as an outlook's warnings. The API reads their
/// English, and a page gets them back with <see cref="MessageLists.AsMessages"/>.
/// </summary>
internal sealed class MessageList(IEnumerable<Message> messages) : IReadOnlyList<string>
{
    public IReadOnlyList<Message> Messages { get; } = [.. messages];

    public int Count => Messages.Count;

    public string this[int index] => Messages[index].English;

    public IEnumerator<string> GetEnumerator() => Messages.Select(message => message.English).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class MessageLists
{
    /// <summary>Copying the result into another list of strings loses the keys: combine messages, not texts.</summary>
    public static IReadOnlyList<string> AsTexts(this IEnumerable<Message> messages) => new MessageList(messages);

    /// <summary>Texts that did not come from <see cref="AsTexts"/> have no keys, and stay as they are.</summary>
    public static IReadOnlyList<Message> AsMessages(this IEnumerable<string> texts) =>
        texts is MessageList list ? list.Messages : [.. texts.Select(Message.Verbatim)];
}
