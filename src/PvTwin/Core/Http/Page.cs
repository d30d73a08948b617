using System.Globalization;
using Marten;
using PvTwin.Model;

namespace PvTwin.Core.Http;

/// <summary>A part of a list.</summary>
/// <param name="Next">The <c>cursor</c> of the following part; null at the end.</param>
public sealed record Page<T>(IReadOnlyList<T> Items, string? Next);

public record PageQuery
{
    public const int MaxLimit = 1000;

    private const int DefaultLimit = 100;

    /// <summary>The <c>next</c> of the previous page.</summary>
    public string? Cursor { get; init; }

    /// <summary>The most items to return, from 1 to 1000; 100 if left out.</summary>
    public int? Limit { get; init; }

    /// <summary>The number of items on a full page.</summary>
    internal int Size()
    {
        Require.Between((double?)Limit, min: 1, MaxLimit, "limit", RequestMessages.PageSizeMeaning());
        return Limit ?? DefaultLimit;
    }

    /// <summary>The position that the cursor stands for; zero at the start.</summary>
    internal int Position()
    {
        if (Cursor is null)
        {
            return 0;
        }

        var isNumber = int.TryParse(Cursor, NumberStyles.None, CultureInfo.InvariantCulture, out var position);
        Require.That(isNumber, "cursor", RequestMessages.UnknownCursor());
        return position;
    }

    /// <summary>Fetches this page of an ordered query.</summary>
    /// <param name="show">Makes the list's item of a stored document.</param>
    internal async Task<Page<TItem>> FetchAsync<TStored, TItem>(
        IQueryable<TStored> ordered,
        Func<TStored, TItem> show,
        CancellationToken cancellation
    )
        where TStored : notnull
    {
        var fetched = await ordered.Skip(Position()).Take(Size() + 1).ToListAsync(cancellation);
        return Cut(fetched.Select(show));
    }

    /// <summary>Picks this page out of a whole list.</summary>
    internal Page<T> PageOf<T>(IEnumerable<T> all) => Cut(all.Skip(Position()));

    /// <summary>Makes this page from items that were fetched for it.</summary>
    /// <param name="fetched">
    /// The items from <see cref="Position"/> on. If there are more than fit, another page follows.
    /// </param>
    /// <param name="positionAfter">The position that follows an item. By default, items are counted.</param>
    internal Page<T> Cut<T>(IEnumerable<T> fetched, Func<T, long>? positionAfter = null)
    {
        var size = Size();
        var items = fetched.Take(size + 1).ToList();
        if (items.Count <= size)
        {
            return new Page<T>(items, Next: null);
        }

        var shown = items[..size];
        var nextPosition = positionAfter is null ? (long)Position() + size : positionAfter(shown[^1]);
        return new Page<T>(shown, nextPosition.ToString(CultureInfo.InvariantCulture));
    }
}
