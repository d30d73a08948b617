using System.Runtime.CompilerServices;

namespace PvTwin.Model.Words;

/// <summary>
/// One topic of the <see cref="Catalogue"/>. Each public static method of a set is an entry: its name is the key, its
/// parameters are the arguments, and its body is one call of <see cref="Entry"/>, without conditions or arithmetic.
/// </summary>
/// <example>
/// <code>
/// public static Message Overdue(double costEur) =>
///     Entry(en: $"Waiting has cost {costEur:0} €.", de: $"Das Warten hat {costEur:0} € gekostet.");
/// </code>
/// </example>
internal abstract class MessageSet<TSelf>
    where TSelf : MessageSet<TSelf>
{
    /// <param name="en">The English of the API and the commands. Clients may rely on it.</param>
    /// <param name="de">The German of pages and mails.</param>
    /// <param name="pageEn">The English of the pages, where <paramref name="en"/> speaks to a programmer.</param>
    protected static Message Entry(
        Template en,
        Template de,
        Template? pageEn = null,
        [CallerMemberName] string entry = ""
    ) => new($"{typeof(TSelf).Name}.{entry}", en, de, pageEn);

    /// <summary>A field, channel or event as the API calls it. Pages show its label instead.</summary>
    protected static ApiName Name(string name) => new(name);
}
