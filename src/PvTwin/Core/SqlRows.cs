using System.Data.Common;
using Marten;
using Npgsql;

namespace PvTwin.Core;

/// <summary>Runs plain SQL, for queries across documents that Marten's LINQ cannot express.</summary>
internal static class SqlRows
{
    /// <summary>Runs a query on the session's connection, and in its transaction if it has one.</summary>
    /// <param name="values">The values of the placeholders, from <c>$1</c> on.</param>
    public static async Task<List<T>> RowsAsync<T>(
        this IQuerySession session,
        string sql,
        IEnumerable<object> values,
        Func<DbDataReader, T> read,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(sql);
        foreach (var value in values)
        {
            command.Parameters.Add(new NpgsqlParameter { Value = value });
        }

        await using var reader = await session.ExecuteReaderAsync(command, cancellation);
        List<T> rows = [];
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    /// <summary>Reads a column that holds a stored document, or a part of one.</summary>
    public static T Parse<T>(this IQuerySession session, DbDataReader row, int column)
    {
        using var json = row.GetStream(column);
        return session.DocumentStore.Options.Serializer().FromJson<T>(json);
    }

    public static object Parse(this IQuerySession session, Type type, DbDataReader row, int column)
    {
        using var json = row.GetStream(column);
        return session.DocumentStore.Options.Serializer().FromJson(type, json);
    }
}
